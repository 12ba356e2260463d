#include "engine/core/editing.h"
#include "engine/kinds/rotation/fields.h"
#include "engine/kinds/rotation/kind.h"
#include "engine/kinds/rotation/model.h"
#include "tests/engine/kinds/rotation/brute_force.h"
#include "tests/engine/properties.h"
#include "tests/support/solving.h"

#include <gtest/gtest.h>

namespace swy::rotation {
namespace {

using test::oneOf;
using test::withChance;

class ScenarioDrawer {
public:
    explicit ScenarioDrawer(Random& random)
        : random_(random), cost_(random), stationCount_(1 + random.below(3)), period_(oneOf(random, {60, 240, 1440})) {}

    Value draw() {
        const int tripCount = oneOf(random_, {1, 1, 2, 2, 3, 3, 4, 6});
        const Value::List fleets{fleet("r"), fleet("b")};
        Value::List forbidden;
        if (withChance(random_, 0.2)) {
            forbidden = compositionsNotation().read(fleets[0]["oriented"].boolean() ? "r tack" : "b + r").list();
        }
        return Value::Record{{"period", period_},
                             {"couplingMinutes", oneOf(random_, {0, 0, 25})},
                             {"couplingCost", cost()},
                             {"patternCost", withChance(random_, 0.4) ? cost() : 0.0},
                             {"forbiddenCompositions", forbidden},
                             {"stations", rows("s", stationCount_, [&] { return station(); })},
                             {"fleets", fleets},
                             {"trips", rows("t", tripCount, [&] { return trip(); })},
                             {"emptyRuns", rows("e", random_.below(3 * stationCount_ + 1), [&] { return emptyRun(); })},
                             {"turns", rows("l", oneOf(random_, {0, 0, 0, 1, 2}), [&] { return lock(tripCount); })}};
    }

private:
    /// Leaves room below the limit of the fields for costs to be scaled up.
    double cost() { return cost_() / 10; }

    static Value::List rows(const std::string& prefix, int count, const std::function<Value()>& drawRow) {
        Value::List list;
        for (int index = 0; index < count; ++index) {
            list.push_back(drawRow().with("id", prefix + std::to_string(index)));
        }
        return list;
    }

    std::string anyOf(const std::string& prefix, int count) { return prefix + std::to_string(random_.below(count)); }

    Value station() {
        Value plain = Value::Record{{"turnMinutes", oneOf(random_, {0, 0, 10, 30})}};
        if (withChance(random_, 0.5)) {
            return plain;
        }
        const int minutes = oneOf(random_, {0, 30});
        return plain.with("turnaroundMinutes", minutes).with("turnaroundCost", cost());
    }

    Value fleet(const char* id) {
        Value fleet = Value::Record{{"id", id},
                                    {"vehicleCost", cost()},
                                    {"kmCost", cost() / 100},
                                    {"emptyKmCost", cost() / 100},
                                    {"oriented", withChance(random_, 0.4)}};
        if (withChance(random_, 0.2)) {
            fleet = fleet.with("available", random_.below(6));
        }
        if (withChance(random_, 0.4)) {
            return fleet;
        }
        Value::List workshops;
        for (int index = 0; index < stationCount_; ++index) {
            if (withChance(random_, 0.7)) {
                workshops.emplace_back("s" + std::to_string(index));
            }
        }
        return fleet.with("maintenance", Value::Record{{"everyKm", oneOf(random_, {100.0, 142.5, 250.0, 1000.0})},
                                                       {"minutes", oneOf(random_, {0, 30, 200})},
                                                       {"cost", cost()},
                                                       {"stations", workshops}});
    }

    Value movement() {
        return Value::Record{{"from", anyOf("s", stationCount_)},
                             {"to", anyOf("s", stationCount_)},
                             {"km", oneOf(random_, {0.0, 0.1, 42.5, 50.0, 100.0})},
                             {"fromSide", oneOf(random_, {"a", "b"})},
                             {"toSide", oneOf(random_, {"a", "b"})},
                             {"reverses", withChance(random_, 0.2)}};
    }

    Value emptyRun() {
        const Value run = movement();
        return run.with("minutes", oneOf(random_, {0, 30, 90}));
    }

    Value trip() {
        const Notation& notation =
            *findField(findField(scenarioFields(), "trips")->columns, "configurations")->notation;
        Value trip = movement();
        trip = trip.with("train", anyOf("train", 3));
        trip = trip.with("departure", 30 * random_.below(period_ / 30));
        trip = trip.with("duration", oneOf(random_, {1, 30, 150}));
        return trip.with("configurations",
                         notation.read(oneOf(random_, {"r", "r", "r | b", "r + b", "r + r | b", "r | r + r | r + b"})));
    }

    Value lock(int tripCount) {
        return Value::Record{{"from", anyOf("t", tripCount)},
                             {"to", anyOf("t", tripCount)},
                             {"rule", oneOf(random_, {"force", "forbid"})}};
    }

    Random& random_;
    test::CostSource cost_;
    int stationCount_;
    int period_;
};

/// A connection may have any number of steps, so no enumeration is complete. This one tries as many as the plan of
/// `auto` has, and at least three: it must reach that plan's cost, and would show a cheaper one among those.
std::optional<double> optimumByBruteForce(const Problem& problem) {
    constexpr std::int64_t mostPlans = 20'000;
    const Scenario& scenario = scenarioOf(problem);
    std::size_t mostSteps = 3;
    if (const Plan plan = test::solve(problem, "auto", {.timeLimit = 60}); plan.isValid()) {
        for (const Connection& connection : decode(scenario, plan.solution).connections) {
            mostSteps = std::max(mostSteps, connection.steps.size());
        }
    }
    if (scenario.trips.size() > 3) {
        return std::nullopt;
    }
    const BruteForce search(scenario, mostSteps, mostPlans);
    return search.hasTriedAll() ? std::optional(search.best()) : std::nullopt;
}

Value withEachRow(const Value& scenario, const char* list, const std::function<Value(const Value&)>& change) {
    Value::List rows = scenario[list].list();
    std::ranges::transform(rows, rows.begin(), change);
    return scenario.with(list, std::move(rows));
}

Value loosened(const Value& scenario, Random& random) {
    const auto withMoreRange = [](const Value& fleet) {
        const Value& rule = fleet["maintenance"];
        return rule.isNull() ? fleet : fleet.with("maintenance", rule.with("everyKm", rule["everyKm"].number() + 50));
    };
    switch (random.below(5)) {
    case 0: return scenario.with("turns", Value::List{});
    case 1: return scenario.with("forbiddenCompositions", Value::List{}).with("couplingMinutes", 0);
    case 2: return withEachRow(scenario, "fleets", withMoreRange);
    case 3: return withEachRow(scenario, "fleets", [](const Value& fleet) { return fleet.with("available", 1000); });
    default: return withEachRow(scenario, "stations", [](const Value& row) { return row.with("turnMinutes", 0); });
    }
}

TEST(RotationProperties, HoldOnRandomScenarios) {
    test::checkProperties(
        {.kind = &kind(),
         .draw = [](Random& random) { return ScenarioDrawer(random).draw(); },
         .bruteForce = optimumByBruteForce,
         .unorderedLists = {"stations", "fleets", "trips", "emptyRuns", "turns", "forbiddenCompositions"},
         .costFields = {"couplingCost", "patternCost", "stations.turnaroundCost", "fleets.vehicleCost", "fleets.kmCost",
                        "fleets.emptyKmCost", "fleets.maintenance.cost"},
         .loosen = loosened,
         .seedsInCi = 30});
}

} // namespace
} // namespace swy::rotation
