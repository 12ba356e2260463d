#pragma once

#include "engine/core/editing.h"
#include "engine/exchange/exchange.h"

namespace swy::test {

inline Value withEveryRow(const Value& scenario, const Field& list, const std::string& field, double value) {
    Value::List rows = scenario[list.name].list();
    for (Value& row : rows) {
        row = withValue(row, field, value);
    }
    return scenario.with(list.name, rows);
}

/// With what was done: each list cut to none, one and half of its rows, and each number at either end of its range.
inline std::vector<std::pair<std::string, Value>> degenerateScenarios(const OpenedDocument& opened) {
    const Fields& fields = opened.kind->scenarioFields;
    const Value& scenario = opened.document.scenario;
    std::vector<std::pair<std::string, Value>> all{{"new", opened.kind->emptyScenario}};
    const auto endsOf = [](const Field& field) {
        const Range range = field.range.value_or(Range{0, 1e15});
        return field.isNumeric() ? std::vector{std::max(0.0, range.least), range.most} : std::vector<double>{};
    };
    for (const Field& field : fields) {
        for (const double end : endsOf(field)) {
            all.emplace_back(field.name + " = " + std::to_string(end), withValue(scenario, field.name, end));
        }
        if (field.type != FieldType::Table || scenario[field.name].list().empty()) {
            continue;
        }
        const std::vector<std::string> ids = rowIds(scenario[field.name].list());
        for (const std::size_t kept : {std::size_t{0}, std::size_t{1}, ids.size() / 2}) {
            std::vector<EntityRef> removed;
            for (std::size_t row = kept; row < ids.size(); ++row) {
                removed.push_back({field.name, ids[row]});
            }
            all.emplace_back(std::to_string(kept) + " " + field.name, withoutEntities(scenario, fields, removed));
        }
        for (const Field& column : field.columns) {
            for (const double end : endsOf(column)) {
                all.emplace_back(field.name + "." + column.name + " = " + std::to_string(end),
                                 withEveryRow(scenario, field, column.name, end));
            }
        }
    }
    return all;
}

} // namespace swy::test
