#include "engine/io/entity_table.h"

#include "engine/core/clock.h"
#include "engine/core/editing.h"
#include "engine/core/text.h"
#include "engine/io/headed_table.h"

#include <algorithm>
#include <cctype>

namespace swy {
namespace {

std::string asHeading(std::string_view name) {
    std::string heading = lowerCase(name);
    std::erase_if(heading, [](unsigned char letter) { return std::isalnum(letter) == 0; });
    return heading;
}

/// Its columns are those of the list's field.
std::optional<HeadedTable> tableOf(std::string_view text, const Field& list, const TableLayout& layout,
                                   std::size_t mostRows) {
    std::vector<std::vector<std::string>> names;
    for (const Field& field : list.columns) {
        names.push_back({asHeading(field.name), asHeading(field.label.english())});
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
          rows_(scenario_[list.name].list()) {
        for (std::size_t index = 0; index < rows_.size(); ++index) {
            places_.emplace(rows_[index]["id"].text(), index);
        }
    }

    Diagnostics addTo(Value& scenario) {
        for (const Row& row : table_.rows()) {
            add(row);
        }
        throwIfErrors(found_);
        scenario = scenario_.with(list_.name, rows_);
        IdSource ids(scenario, fields_);
        for (Value& row : rows_) {
            row = row["id"].isNull() ? row.with("id", ids.next(list_.name)) : row;
        }
        scenario = scenario.with(list_.name, rows_);
        for (int column = 0; column < std::ssize(list_.columns); ++column) {
            const Field& field = list_.columns[column];
            if (field.type == FieldType::Reference) {
                addMissing(field, scenario);
            } else if (field.required && field.isNumeric() && !table_.has(column)) {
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
            if (Value value = valueAt(row, column); !value.isNull()) {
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
            entry = entry.with(name, value);
        }
        for (const Field& field : list_.columns) {
            entry =
                field.required && field.isNumeric() && entry[field.name].isNull() ? entry.with(field.name, 0) : entry;
        }
    }

    Value valueAt(const Row& row, int column) {
        const Field& field = list_.columns[column];
        const std::string text = unquoted(table_.cell(row, column));
        if (text.empty()) {
            if (field.required && field.type != FieldType::Id && table_.has(column)) {
                found_.push_back(error(msg("“%1” is empty.", table_.heading(column)), {.line = row.line}));
            }
            return {};
        }
        if (field.type == FieldType::Boolean) {
            const std::optional<bool> answer = parseYesOrNo(text);
            if (!answer) {
                found_.push_back(
                    error(msg("“%1” must be yes or no, but is “%2”.", table_.heading(column), excerpt(text)),
                          {.line = row.line}));
            }
            return answer.value_or(false);
        }
        if (!field.isNumeric()) {
            return field.type == FieldType::Choice ? lowerCase(text) : text;
        }
        if (const std::optional<int> time = field.unit == Unit::WeekTime ? parseWeekTime(text) : std::nullopt) {
            return *time;
        }
        const std::optional<double> number = table_.number(row, column);
        if (!number) {
            found_.push_back(error(msg("“%1” must be a number, but is “%2”.", table_.heading(column), excerpt(text)),
                                   {.line = row.line}));
        }
        return number.value_or(0);
    }

    void addMissing(const Field& reference, Value& scenario) {
        const std::vector<std::string> known = rowIds(scenario[reference.refersTo].list());
        std::set<std::string> ids(known.begin(), known.end());
        Value::List added;
        for (const Value& row : rows_) {
            if (const Value& id = row[reference.name]; id.isText() && ids.insert(id.text()).second) {
                added.emplace_back(Value::Record{{"id", id}});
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
    throw InputError(msg("The table needs a row of headings (%1).", join(needs, "; ")));
}

} // namespace swy
