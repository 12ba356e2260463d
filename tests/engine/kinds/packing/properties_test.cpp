#include "engine/kinds/packing/kind.h"
#include "tests/engine/kinds/packing/brute_force.h"
#include "tests/engine/properties.h"

#include <gtest/gtest.h>

namespace swy::packing {
namespace {

using test::oneOf;
using test::withChance;

/// Needs are a few units each. The resources may have units of very different sizes.
Value drawScenario(Random& random) {
    const auto drawUnit = [&random] { return oneOf(random, {1.0, 1.0, 0.1, 0.25, 1 / 3.0, 1e-3, 700.0, 1e7}); };
    const double commonUnit = drawUnit();
    const bool mixesUnits = withChance(random, 0.25);
    Value::List names;
    std::vector<double> units;
    double size = 0;
    for (int count = 1 + random.below(4); count > 0; --count) {
        names.emplace_back("r" + std::to_string(count));
        units.push_back(mixesUnits ? drawUnit() : commonUnit);
        size += units.back() * (2 + random.below(6));
    }

    Value::List items;
    for (int count = 1 + random.below(10); count > 0; --count) {
        Value demand = Value::Record{};
        for (int needs = random.below(4); needs > 0; --needs) {
            const int resource = random.below(names.size());
            demand = demand.with(names[resource].text(), units[resource] * random.below(4));
        }
        items.emplace_back(Value::Record{{"demand", demand}, {"breakBefore", withChance(random, 0.1)}});
    }

    Value scenario = Value::Record{{"size", size}, {"resources", names}, {"items", items}};
    if (withChance(random, 0.2)) {
        return scenario.with("locks", Value::Record{{names[0].text(), units[0] * (2 + random.below(4))}});
    }
    return scenario;
}

Value loosened(const Value& scenario, Random& random) {
    Value::List items = scenario["items"].list();
    Value& item = items[random.below(items.size())];
    switch (random.below(4)) {
    case 0: return scenario.with("size", 1.5 * scenario["size"].number());
    case 1: return scenario.with("locks", Value::Record{});
    case 2: item = item.with("breakBefore", false); break;
    default: item = item.with("demand", Value::Record{});
    }
    return scenario.with("items", items);
}

std::optional<double> optimumOf(const Problem& problem) {
    const double fewest = bruteForce(scenarioOf(problem));
    return fewest < 0 ? test::noPlan : fewest;
}

TEST(PackingProperties, HoldOnRandomScenarios) {
    test::checkProperties({.kind = &kind(),
                           .draw = drawScenario,
                           .bruteForce = optimumOf,
                           .unorderedLists = {"resources"},
                           .loosen = loosened,
                           .seedsInCi = 500});
}

} // namespace
} // namespace swy::packing
