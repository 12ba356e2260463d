#include "engine/exchange/derived_rows.h"

#include "engine/core/editing.h"

namespace swy {
namespace {

constexpr const char* derivedMark = "derived";

/// Takes the rows marked as derived out of a stored scenario. Without what they came from, they become ordinary rows.
Value withoutDerivedRows(Value scenario, const Fields& fields) {
    for (const Field& table : fields) {
        if (table.derivedFrom.empty() || !scenario[table.name].isList()) {
            continue;
        }
        Value::List entered;
        for (const Value& row : scenario[table.name].list()) {
            if (!row[derivedMark].boolean()) {
                entered.push_back(row);
            } else if (scenario[table.derivedFrom].list().empty()) {
                entered.push_back(row.without(derivedMark));
            }
        }
        scenario = scenario.with(table.name, std::move(entered));
    }
    return scenario;
}

} // namespace

Value withDerivedRows(Value scenario, const Fields& fields, const Problem& problem) {
    for (const Field& table : fields) {
        if (!table.derivedFrom.empty()) {
            Value::List rows = scenario[table.name].list();
            for (const Value& row : problem.derivedRows(table.name)) {
                rows.push_back(row.with(derivedMark, true));
            }
            scenario = scenario.with(table.name, std::move(rows));
        }
    }
    return scenario;
}

std::shared_ptr<const Problem> compileStored(const Kind& kind, Value& scenario, Diagnostics& found) {
    const Fields& fields = kind.scenarioFields;
    const Value stored = scenario;
    scenario = withoutDerivedRows(stored, fields);
    std::shared_ptr<const Problem> problem = kind.compile(scenario, found);

    const bool hadDerivedRows = !sameInSubstance(stored, scenario, fields);
    if (problem && hadDerivedRows && !sameInSubstance(stored, withDerivedRows(scenario, fields, *problem), fields)) {
        found.push_back(
            note(msg("The entries marked as derived did not match what they are derived from, and were made again.")));
    }
    return problem;
}

} // namespace swy
