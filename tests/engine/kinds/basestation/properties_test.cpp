#include "engine/kinds/basestation/kind.h"
#include "tests/engine/kinds/basestation/brute_force.h"
#include "tests/engine/properties.h"

#include <gtest/gtest.h>

namespace swy::basestation {
namespace {

using test::oneOf;
using test::withChance;

/// A small grid, so that ties and coincident points are common.
struct Grid {
    int width = 0;
    int height = 0;
    double spacing = 0;

    [[nodiscard]] Value drawSite(Random& random, const std::string& id) const {
        return Value::Record{{"id", id}, {"x", spacing * random.below(width)}, {"y", spacing * random.below(height)}};
    }
};

Value drawScenario(Random& random) {
    const double spacing = oneOf(random, {1.0, 1.0, 0.1, 1 / 3.0, 1e-3, 1e4});
    const Grid grid =
        oneOf(random, {Grid{25, 1, spacing}, Grid{7, 1, spacing}, Grid{4, 4, spacing}, Grid{9, 9, spacing}});
    const bool isEvenlySpaced = grid.height == 1 && withChance(random, 0.4);
    const int stationCount = 1 + random.below(5);
    Value::List stations;
    for (int index = 0; index < stationCount; ++index) {
        const Value station = grid.drawSite(random, "b" + std::to_string(index));
        stations.push_back(isEvenlySpaced ? station.with("x", spacing * grid.width * index / stationCount) : station);
    }

    const double stationLockChance = oneOf(random, {0.0, 0.0, 0.3});
    const double roundLockChance = oneOf(random, {0.0, 0.0, 0.25});
    Value::List users;
    for (int count = random.below(10); count > 0; --count) {
        Value user = grid.drawSite(random, "u" + std::to_string(count));
        if (withChance(random, stationLockChance)) {
            user = user.with("station", stations[random.below(stationCount)]["id"]);
        }
        if (withChance(random, roundLockChance)) {
            user = user.with("round", 1 + random.below(3));
        }
        users.push_back(std::move(user));
    }

    Value scenario =
        Value::Record{{"margin", oneOf(random, {0.0, 0.0, 0.1, 0.5, 2.0})}, {"stations", stations}, {"users", users}};
    if (withChance(random, 0.3)) {
        return scenario.with("range", spacing * (2 + random.below(grid.width)));
    }
    return scenario;
}

Value loosened(const Value& scenario, Random& random) {
    Value::List stations = scenario["stations"].list();
    Value::List users = scenario["users"].list();
    switch (random.below(5)) {
    case 0: return scenario.with("margin", 0);
    case 1: return scenario.without("range");
    case 2: stations.emplace_back(Value::Record{{"id", "further"}, {"x", 0}}); break;
    case 3: users.resize(random.below(users.size() + 1)); break;
    default:
        for (Value& user : users) {
            user = user.without("station").without("round");
        }
    }
    return scenario.with("stations", stations).with("users", users);
}

std::optional<double> optimumOf(const Problem& problem) {
    const Scenario& scenario = scenarioOf(problem);
    if (scenario.users.empty()) {
        return 0;
    }
    const int fewest = fewestRounds(scenario);
    return fewest == impossible ? test::noPlan : fewest;
}

TEST(BasestationProperties, HoldOnRandomScenarios) {
    test::checkProperties({.kind = &kind(),
                           .draw = drawScenario,
                           .bruteForce = optimumOf,
                           .unorderedLists = {"stations", "users"},
                           .loosen = loosened,
                           .seedsInCi = 500});
}

} // namespace
} // namespace swy::basestation
