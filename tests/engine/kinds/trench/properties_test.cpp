#include "engine/kinds/trench/kind.h"
#include "tests/engine/kinds/trench/brute_force.h"
#include "tests/engine/properties.h"

#include <gtest/gtest.h>

namespace swy::trench {
namespace {

using test::oneOf;
using test::withChance;

/// `oddness` is the chance of each thing that sets it apart from a plain client and site.
Value drawNode(Random& random, int index, double oddness) {
    Value node = Value::Record{{"id", std::to_string(index)}, {"x", random.below(5)}, {"y", random.below(4)}};
    if (withChance(random, oddness / 3)) {
        node = node.with("lock", oneOf(random, {"primary", "secondary"}));
    } else {
        node = node.with("primary", !withChance(random, oddness)).with("secondary", !withChance(random, oddness));
    }
    if (withChance(random, 2 * oddness)) {
        node = node.with("capacity", oneOf(random, {0.0, 1.0, 1.5, 2.0, 3.0, 5.0}));
    }
    if (withChance(random, oddness)) {
        node = node.with("demand", oneOf(random, {0.0, 0.25, 1.5, 2.0}));
    }
    return node.with("client", !withChance(random, oddness));
}

/// Mostly a tree, and then any links, parallel ones and loops too. Either cost may be missing altogether, which makes
/// the special cases of `auto`.
Value::List drawLinks(Random& random, int nodeCount) {
    test::CostSource trenchCost(random);
    test::CostSource cableCost = withChance(random, 0.5) ? trenchCost : test::CostSource(random);
    const bool paysCables = withChance(random, 0.65);
    const bool paysTrenches = !paysCables || withChance(random, 0.75);

    Value::List links;
    const int count = nodeCount - 1 + random.below(5);
    for (int index = 1; index <= count; ++index) {
        const int from = index < nodeCount ? index : random.below(nodeCount);
        Value link = Value::Record{{"id", std::to_string(index)},
                                   {"from", std::to_string(from)},
                                   {"to", std::to_string(random.below(std::min(index, nodeCount)))},
                                   {"length", oneOf(random, {0.0, 0.5, 1.0, 1.0, 2.0, 3.0})},
                                   {"trenchCost", paysTrenches ? trenchCost() : 0},
                                   {"cableCost", paysCables ? cableCost() : 0},
                                   {"duct", withChance(random, 0.05)},
                                   {"closed", withChance(random, 0.04)}};
        if (paysCables && withChance(random, 0.3)) {
            link = link.with("cableCostBack", cableCost());
        }
        links.push_back(std::move(link));
    }
    return links;
}

Value drawScenario(Random& random) {
    const int nodeCount = 2 + random.below(7);
    const double oddness = oneOf(random, {0.0, 0.0, 0.1, 0.3});
    Value::List nodes;
    for (int index = 0; index < nodeCount; ++index) {
        nodes.push_back(drawNode(random, index, oddness));
    }
    return Value::Record{{"primaries", 1 + random.below(std::min(3, nodeCount))},
                         {"radius", oneOf(random, {0.0, 1.0, 1.0, 1.5, 2.0, 3.0})},
                         {"distance", oneOf(random, {"network", "straight"})},
                         {"nodes", nodes},
                         {"links", drawLinks(random, nodeCount)}};
}

Value loosened(const Value& scenario, Random& random) {
    const auto withOneChanged = [&](const char* list, const char* field, const Value& value) {
        Value::List rows = scenario[list].list();
        Value& row = rows[random.below(rows.size())];
        row = row.with(field, value);
        return scenario.with(list, rows);
    };
    switch (random.below(7)) {
    case 0: return withOneChanged("nodes", "capacity", 100);
    case 1: return withOneChanged("nodes", "client", false);
    case 2: return withOneChanged("nodes", "primary", true);
    case 3: return withOneChanged("nodes", "demand", 0);
    case 4: return withOneChanged("links", "duct", true);
    case 5: return withOneChanged("links", "closed", false);
    default: return scenario.with("radius", scenario["radius"].number() + 1);
    }
}

std::optional<double> optimumOf(const Problem& problem) {
    constexpr std::size_t mostNodes = 6;
    if (scenarioOf(problem).nodes.size() > mostNodes) {
        return std::nullopt;
    }
    return BruteForce(scenarioOf(problem)).best;
}

TEST(TrenchProperties, HoldOnRandomScenarios) {
    test::checkProperties({.kind = &kind(),
                           .draw = drawScenario,
                           .bruteForce = optimumOf,
                           .unorderedLists = {"nodes", "links"},
                           .costFields = {"links.trenchCost", "links.cableCost", "links.cableCostBack"},
                           .loosen = loosened,
                           .seedsInCi = 200});
}

} // namespace
} // namespace swy::trench
