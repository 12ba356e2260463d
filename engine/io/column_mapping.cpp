#include "engine/io/column_mapping.h"

#include "engine/core/text.h"
#include "engine/io/headed_table.h"

#include <algorithm>

namespace swy {
namespace {

std::vector<std::string> namesOf(const Field& field, const Field& list) {
    static const std::map<std::string, std::vector<std::string>> synonyms{{"from", {"origin", "source", "von"}},
                                                                          {"to", {"destination", "target", "nach"}},
                                                                          {"x", {"east", "easting"}},
                                                                          {"y", {"north", "northing"}}};
    std::vector<std::string> names{headingName(field.name), headingName(field.label.english())};
    if (const auto known = synonyms.find(field.name); known != synonyms.end()) {
        names.insert(names.end(), known->second.begin(), known->second.end());
    } else if (field.type == FieldType::Id) {
        names.push_back(headingName(list.itemLabel.english()));
        names.push_back(names.back() + "id");
    }
    return names;
}

class Matcher {
public:
    Matcher(const Field& list, const Row& headings, std::size_t headingRow, const ColumnChoices& choices)
        : list_(list), mapping_{list.name, headingRow}, line_(headings.line) {
        for (const std::string_view cell : headings.cells) {
            const auto chosen = choices.find(mapping_.headings.emplace_back(unquoted(cell)));
            mapping_.fields.push_back(chosen != choices.end() ? chosen->second : std::string());
            isSettled_.push_back(chosen != choices.end() || headingName(cell).empty());
        }
        for (const bool isExact : {true, false}) {
            for (std::size_t column = 0; column < isSettled_.size(); ++column) {
                match(column, isExact);
            }
        }
        for (const Field& field : list.columns) {
            noteIfMissing(field);
        }
    }

    [[nodiscard]] const ColumnMapping& mapping() const { return mapping_; }

    [[nodiscard]] std::ptrdiff_t score() const {
        const auto unused = std::count(mapping_.fields.begin(), mapping_.fields.end(), "");
        return 4 * (std::ssize(mapping_.fields) - unused) - std::ssize(mapping_.doubts);
    }

private:
    [[nodiscard]] bool isTaken(const Field& field) const {
        return std::count(mapping_.fields.begin(), mapping_.fields.end(), field.name) > 0;
    }

    void doubt(Message message) { mapping_.doubts.push_back(warning(std::move(message), {.line = line_})); }

    void match(std::size_t column, bool isExact) {
        const std::string& heading = mapping_.headings[column];
        const std::string name = headingName(heading);
        for (const Field& field : list_.columns) {
            if (isSettled_[column] || !fitsCell(field) || (!isExact && isTaken(field))) {
                continue;
            }
            const std::vector<std::string> names = namesOf(field, list_);
            const auto isName = [&](const std::string& known) {
                return known == name || known == name + headingUnit(heading);
            };
            if (isExact ? std::none_of(names.begin(), names.end(), isName) : !likelyMeant(name, names)) {
                continue;
            }
            isSettled_[column] = true;
            if (isTaken(field)) {
                doubt(msg("“%1” is a second column for “%2”.", heading, field.name));
                return;
            }
            mapping_.fields[column] = field.name;
            if (!isExact) {
                doubt(msg("“%1” may mean “%2”.", heading, field.name));
            }
        }
    }

    void noteIfMissing(const Field& field) {
        const bool hasSpare = std::count(isSettled_.begin(), isSettled_.end(), false) > 0;
        if (field.required && !isTaken(field) && hasSpare) {
            doubt(msg("No column is known to hold “%1”.", field.name));
        }
    }

    const Field& list_;
    ColumnMapping mapping_;
    int line_;
    std::vector<bool> isSettled_;
};

std::vector<const Field*> listsToTry(const Fields& fields, const std::string& list) {
    std::vector<const Field*> lists;
    std::vector<std::string> names;
    for (const Field& field : fields) {
        if (field.type == FieldType::Table) {
            names.push_back(field.name);
            if (list.empty() || list == field.name) {
                lists.push_back(&field);
            }
        }
    }
    if (lists.empty()) {
        throw InputError(msg("There is no table “%1”. Choose from: %2.", list, join(names)));
    }
    return lists;
}

void checkChoices(const ColumnMapping& mapping, const Field& list, const ColumnChoices& choices) {
    std::vector<std::string> names;
    for (const Field& field : list.columns) {
        if (fitsCell(field)) {
            names.push_back(field.name);
        }
    }
    Diagnostics faults;
    for (const auto& [heading, field] : choices) {
        if (std::count(mapping.headings.begin(), mapping.headings.end(), heading) == 0) {
            faults.push_back(
                error(msg("There is no column “%1”. The table has: %2.", heading, join(mapping.headings))));
        } else if (!field.empty() && std::count(names.begin(), names.end(), field) == 0) {
            faults.push_back(error(msg("There is no field “%1”. Choose from: %2.", field, join(names))));
        } else if (!field.empty() && std::count(mapping.fields.begin(), mapping.fields.end(), field) > 1) {
            faults.push_back(error(msg("“%1” is a second column for “%2”.", heading, field)));
        }
    }
    throwIfErrors(faults);
}

} // namespace

bool fitsCell(const Field& field) {
    return field.type != FieldType::Table && field.type != FieldType::Tables && field.type != FieldType::IntegerById;
}

ColumnMapping mapColumns(std::string_view text, const Fields& fields, const std::string& list,
                         const ColumnChoices& choices) {
    const std::vector<Row> rows = splitCsv(text, HeadedTable::mostRowsAboveData);
    if (rows.empty()) {
        throw InputError(msg("The table is empty."));
    }
    // Where no heading is known, the first of the widest rows has them.
    const auto widthOf = [&rows](const ColumnMapping& mapping) {
        const auto& cells = rows[mapping.headingRow].cells;
        return std::ssize(cells) - std::count(cells.begin(), cells.end(), "");
    };
    std::vector<std::pair<std::ptrdiff_t, ColumnMapping>> readings;
    for (const Field* candidate : listsToTry(fields, list)) {
        for (std::size_t row = 0; row < rows.size() && mayBeHeadings(rows, row); ++row) {
            const Matcher matcher(*candidate, rows[row], row, choices);
            readings.emplace_back(std::max<std::ptrdiff_t>(0, matcher.score()), matcher.mapping());
        }
    }
    std::stable_sort(readings.begin(), readings.end(), [&widthOf](const auto& one, const auto& other) {
        return std::pair(one.first, widthOf(one.second)) > std::pair(other.first, widthOf(other.second));
    });
    auto [score, best] = readings.front();
    if (score == 0) {
        best.doubts = {warning(msg("No heading names a field."))};
    } else if (readings.size() > 1 && readings[1].first == score && readings[1].second.list != best.list) {
        best.doubts.push_back(warning(msg("The headings fit both “%1” and “%2”.", best.list, readings[1].second.list)));
    }
    checkChoices(best, *findField(fields, best.list), choices);
    return best;
}

} // namespace swy
