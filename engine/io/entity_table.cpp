#include "engine/io/entity_table.h"

#include "engine/core/editing.h"
#include "engine/core/text.h"
#include "engine/io/cell_reader.h"

#include <algorithm>

namespace swy {
namespace {

/// Its columns are those of the list's field.
std::optional<HeadedTable> tableOf(std::string_view text, const Field& list, const TableLayout& layout,
                                   std::size_t mostRows) {
    std::vector<std::vector<std::string>> names;
    for (const Field& field : list.columns) {
        names.push_back({headingName(field.name), headingName(field.label.english())});
        for (const EntityColumn& column : layout.columns) {
            if (column.field == field.name) {
                names.back().insert(names.back().end(), column.synonyms.begin(), column.synonyms.end());
            }
        }
    }
    return HeadedTable::find(text, names, mostRows, [&](const HeadedTable& table) {
        return std::all_of(layout.marks.begin(), layout.marks.end(), [&](const std::string& mark) {
            return table.has(static_cast<int>(findField(list.columns, mark) - list.columns.data()));
        });
    });
}

class TableReader {
public:
    TableReader(const HeadedTable& table, const Fields& fields, const Field& list, Value scenario)
        : table_(table), fields_(fields), list_(list), scenario_(std::move(scenario)),
          rows_(scenario_[list.name].list()), cells_(table, list, scenario_) {
        for (std::size_t index = 0; index < rows_.size(); ++index) {
            places_.emplace(rows_[index]["id"].text(), index);
        }
    }

    Diagnostics addTo(Value& scenario) {
        for (const Row& row : table_.rows()) {
            add(row);
        }
        noteOtherColumns();
        throwIfErrors(found_);
        const bool hasAdded = rows_.size() > scenario_[list_.name].list().size();
        scenario = scenario_.with(list_.name, rows_);
        IdSource ids(scenario, fields_);
        for (Value& row : rows_) {
            if (row["id"].isNull() && findField(list_.columns, "id") != nullptr) {
                row = row.with("id", ids.next(list_.name));
            }
        }
        scenario = scenario.with(list_.name, rows_);
        for (int column = 0; column < std::ssize(list_.columns); ++column) {
            const Field& field = list_.columns[column];
            if (field.type == FieldType::Reference && !field.admitsDerived) {
                addMissing(field, scenario);
            } else if (field.required && field.isNumeric() && !table_.has(column) && hasAdded) {
                found_.push_back(warning(msg("There is no column “%1”, so it was taken as 0.", field.name)));
            }
        }
        if (const auto& doubt = table_.doubt()) {
            found_.push_back(*doubt);
        }
        return found_;
    }

private:
    void add(const Row& row) {
        Value::Record values;
        for (int column = 0; column < std::ssize(list_.columns); ++column) {
            if (Value value = cells_.valueAt(row, column, found_); !value.isNull()) {
                values.emplace_back(list_.columns[column].name, std::move(value));
            }
        }
        const std::string id = Value(values)["id"].text();
        if (!id.empty() && !seen_.insert(id).second) {
            found_.push_back(error(msg("The id “%1” is there twice.", id), {.line = row.line}));
        }
        const auto known = id.empty() ? places_.end() : places_.find(id);
        Value& entry = known != places_.end() ? rows_[known->second] : rows_.emplace_back(Value::Record{});
        for (const auto& [name, value] : values) {
            entry = withValue(entry, name, value);
        }
        for (const Field& field : list_.columns) {
            entry =
                field.required && field.isNumeric() && entry[field.name].isNull() ? entry.with(field.name, 0) : entry;
        }
    }

    void noteOtherColumns() {
        std::vector<std::string> names;
        for (int column = 0; column < std::ssize(list_.columns); ++column) {
            if (!table_.has(column)) {
                names.push_back(list_.columns[column].name);
            }
        }
        for (auto column = static_cast<int>(list_.columns.size()); column < table_.columnCount(); ++column) {
            const std::string_view heading = table_.heading(column);
            const auto meant = likelyMeant(headingName(heading), names);
            found_.push_back(meant
                                 ? warning(msg("The column “%1” was passed over. Did you mean “%2”?", heading, *meant))
                                 : note(msg("The column “%1” was passed over.", heading)));
        }
    }

    void addMissing(const Field& reference, Value& scenario) {
        const std::vector<std::string> known = rowIds(scenario[reference.refersTo].list());
        std::set<std::string> ids(known.begin(), known.end());
        std::map<std::string, std::string> spellings;
        for (const std::string& id : known) {
            spellings.emplace(lowerCase(id), id);
        }
        Value::List added;
        for (const Value& row : rows_) {
            if (const Value& id = row[reference.name]; id.isText() && ids.insert(id.text()).second) {
                added.emplace_back(Value::Record{{"id", id}});
                if (const auto [other, isNew] = spellings.emplace(lowerCase(id.text()), id.text()); !isNew) {
                    found_.push_back(
                        warning(msg("“%1” and “%2” were taken as two entries.", other->second, id.text())));
                }
            }
        }
        if (!added.empty() && !scenario_[reference.refersTo].list().empty()) {
            found_.push_back(
                warning(msg("%1 entries that this table names were new, and were added; the first is “%2”.",
                            added.size(), added.front()["id"].text())));
        }
        scenario = withRows(scenario, reference.refersTo, added);
    }

    const HeadedTable& table_;
    const Fields& fields_;
    const Field& list_;
    Value scenario_;
    Value::List rows_;
    CellReader cells_;
    std::map<std::string, std::size_t> places_;
    std::set<std::string> seen_;
    Diagnostics found_;
};

} // namespace

bool isEntityTable(std::string_view text, const Fields& fields, std::span<const TableLayout> layouts) {
    return std::any_of(layouts.begin(), layouts.end(), [&](const TableLayout& layout) {
        return tableOf(text, *findField(fields, layout.list), layout, HeadedTable::mostRowsAboveData).has_value();
    });
}

Diagnostics addEntityTable(std::string_view text, const Fields& fields, std::span<const TableLayout> layouts,
                           Value& scenario) {
    std::vector<std::string> needs;
    for (const TableLayout& layout : layouts) {
        const Field& list = *findField(fields, layout.list);
        if (const auto table = tableOf(text, list, layout, std::numeric_limits<std::size_t>::max())) {
            return TableReader(*table, fields, list, scenario).addTo(scenario);
        }
        needs.push_back(layout.list + ": " + join(layout.marks));
    }
    const ColumnMapping mapping = mapColumns(text, fields);
    if (mapping.doubts.empty()) {
        return addMappedTable(text, fields, mapping, scenario);
    }
    Diagnostics faults{error(msg("The table needs a row of headings (%1).", join(needs, "; ")))};
    append(faults, mapping.doubts);
    throw InputError(faults);
}

Diagnostics addMappedTable(std::string_view text, const Fields& fields, const ColumnMapping& mapping, Value& scenario) {
    const Field& list = *findField(fields, mapping.list);
    std::vector<int> positions;
    for (const Field& field : list.columns) {
        const auto found = std::find(mapping.fields.begin(), mapping.fields.end(), field.name);
        positions.push_back(found != mapping.fields.end() ? static_cast<int>(found - mapping.fields.begin()) : -1);
    }
    if (std::count(positions.begin(), positions.end(), -1) == std::ssize(positions)) {
        throw InputError(msg("Choose a field for at least one column."));
    }
    for (int column = 0; column < std::ssize(mapping.fields); ++column) {
        if (mapping.fields[column].empty() && !mapping.headings[column].empty()) {
            positions.push_back(column);
        }
    }
    return TableReader(HeadedTable::laidOut(text, mapping.headingRow, positions), fields, list, scenario)
        .addTo(scenario);
}

} // namespace swy
