#include "engine/kinds/timetable/kind.h"
#include "tests/engine/kinds/timetable/scenarios.h"
#include "tests/engine/properties.h"

#include <gtest/gtest.h>

namespace swy::timetable {
namespace {

/// `scenario` with one row of `list` changed, if it has any.
template <class Change>
Value withOneRowChanged(const Value& scenario, const char* list, Random& random, Change change) {
    Value::List rows = scenario[list].list();
    if (rows.empty()) {
        return scenario;
    }
    Value& row = rows[random.below(rows.size())];
    row = change(row);
    return scenario.with(list, std::move(rows));
}

Value loosenedNetwork(const Value& scenario, Random& random) {
    const auto widened = [&](const Value& row) {
        return row.with("upper", row["upper"].number() + 1 + random.below(4));
    };
    const auto lightened = [](const Value& row) { return row.with("weight", row["weight"].number() / 2); };
    switch (random.below(3)) {
    case 0: return withOneRowChanged(scenario, "activities", random, widened);
    case 1: return withOneRowChanged(scenario, "activities", random, lightened);
    default:
        return withOneRowChanged(scenario, "events", random, [](const Value& row) { return row.without("fixed"); });
    }
}

Value loosenedRailway(const Value& scenario, Random& random) {
    const auto without = [](const char* field) { return [field](const Value& row) { return row.without(field); }; };
    switch (random.below(5)) {
    case 0: return scenario.without("symmetry").without("locks");
    case 1: return withOneRowChanged(scenario, "lines", random, without("turnMax"));
    case 2: return withOneRowChanged(scenario, "transfers", random, without("longest"));
    case 3: return withOneRowChanged(scenario, "stops", random, without("departure"));
    default:
        return withOneRowChanged(scenario, "sections", random,
                                 [](const Value& row) { return row.with("tracks", "unlimited"); });
    }
}

TEST(TimetableProperties, HoldOnRandomScenarios) {
    test::checkProperties({
        .kind = &kind(),
        .draw = drawScenario,
        .bruteForce = optimumOf,
        .unorderedLists = {"events", "activities", "stations", "sections", "lines", "transfers", "locks"},
        .costFields = {"activities.weight", "lines.passengers", "lines.turnWeight", "transfers.passengers"},
        .loosen =
            [](const Value& scenario, Random& random) {
                return scenario["lines"].isNull() ? loosenedNetwork(scenario, random)
                                                  : loosenedRailway(scenario, random);
            },
        .seedsInCi = 60,
    });
}

} // namespace
} // namespace swy::timetable
