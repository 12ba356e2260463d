#include "engine/kinds/flow/kind.h"
#include "tests/engine/kinds/flow/brute_force.h"
#include "tests/engine/properties.h"

#include <gtest/gtest.h>

namespace swy::flow {
namespace {

using test::oneOf;
using test::withChance;

constexpr std::size_t mostArcsForBruteForce = 10;

/// Draws networks in which much just fits, or just fails to.
class TightScenario {
public:
    explicit TightScenario(Random& random)
        : random_(random), fixedCosts_(random), unitCosts_(random), hasUnitCosts_(withChance(random, 0.7)),
          amountStyle_(random.below(5)), nodeCount_(2 + random.below(4)) {}

    Value draw() {
        Value::List nodes;
        for (int node = 0; node < nodeCount_; ++node) {
            nodes.emplace_back(Value::Record{{"id", std::to_string(node)}});
        }
        for (int count = 1 + random_.below(3); count > 0; --count) {
            addCommodityWithItsArcs();
        }
        for (int count = random_.below(7); count > 0; --count) {
            const int from = anyNode();
            const int to = anyNode();
            addArc(from, to, amount());
        }
        return Value::Record{{"nodes", nodes}, {"arcs", arcs_}, {"commodities", commodities_}};
    }

private:
    int anyNode() { return random_.below(nodeCount_); }

    double amount() {
        switch (amountStyle_) {
        case 0: return random_.below(8);
        case 1: return oneOf(random_, {0.0, 0.1, 0.2, 0.7, 2.35});
        case 2: return oneOf(random_, {1.0, 2.0, 5.0, 999999.0, 1e7});
        case 3: return oneOf(random_, {1e-5, 3e-5, 2e-4});
        default: return oneOf(random_, {1e-5, 2e-3, 0.3, 4.0, 700.0, 1e5, 1e7});
        }
    }

    void addArc(int from, int to, double capacity) {
        Value arc = Value::Record{{"id", std::to_string(arcs_.size())},
                                  {"from", std::to_string(from)},
                                  {"to", std::to_string(to)},
                                  {"capacity", capacity},
                                  {"fixedCost", fixedCosts_()},
                                  {"unitCost", hasUnitCosts_ ? unitCosts_() : 0},
                                  {"time", oneOf(random_, {0.0, 0.5, 1.0, 1.0, 2.0})}};
        if (withChance(random_, 0.06)) {
            arc = arc.with("lock", oneOf(random_, {"open", "closed"}));
        }
        arcs_.push_back(arc);
    }

    /// Its quantity is the sum of what some ways of one or two arcs hold, and at times a little more.
    void addCommodityWithItsArcs() {
        const int from = anyNode();
        const int to = (from + 1 + random_.below(nodeCount_ - 1)) % nodeCount_;
        double quantity = withChance(random_, 0.1) ? std::min(amount(), 1e-5) : 0;
        for (int ways = 1 + random_.below(3); ways > 0; --ways) {
            const double part = amount();
            const int via = withChance(random_, 0.3) ? anyNode() : to;
            addArc(from, via, part);
            if (via != to) {
                addArc(via, to, part);
            }
            quantity += withChance(random_, 0.85) ? part : 0;
        }

        const Value commodity = Value::Record{{"id", std::to_string(commodities_.size())},
                                              {"from", std::to_string(from)},
                                              {"to", std::to_string(to)},
                                              {"quantity", quantity}};
        commodities_.push_back(withChance(random_, 0.3) ? commodity.with("maxTime", 1.5 + random_.below(3))
                                                        : commodity);
    }

    Random& random_;
    test::CostSource fixedCosts_;
    test::CostSource unitCosts_;
    bool hasUnitCosts_;
    int amountStyle_;
    int nodeCount_;
    Value::List arcs_;
    Value::List commodities_;
};

Value loosenedFlow(const Value& scenario, Random& random) {
    Value::List arcs = scenario["arcs"].list();
    Value::List commodities = scenario["commodities"].list();
    Value& arc = arcs[random.below(arcs.size())];
    Value& commodity = commodities[random.below(commodities.size())];
    switch (random.below(5)) {
    case 0: arc = arc.with("capacity", arc["capacity"].number() + oneOf(random, {1e-5, 1.0, 1e7})); break;
    case 1: arc = arc.without("lock").with("time", 0); break;
    case 2: commodity = commodity.without("maxTime"); break;
    case 3: commodity = commodity.with("quantity", commodity["quantity"].number() / 3); break;
    default: return scenario.with("timeFactor", 1.5);
    }
    return scenario.with("arcs", arcs).with("commodities", commodities);
}

TEST(FlowProperties, HoldOnRandomScenarios) {
    const auto optimumOf = [](const Problem& problem) -> std::optional<double> {
        const Scenario& scenario = scenarioOf(problem);
        if (scenario.arcs.size() > mostArcsForBruteForce) {
            return std::nullopt;
        }
        return bruteForce(scenario);
    };
    test::checkProperties({.kind = &kind(),
                           .draw = [](Random& random) { return TightScenario(random).draw(); },
                           .bruteForce = optimumOf,
                           .unorderedLists = {"nodes", "arcs", "commodities"},
                           .costFields = {"arcs.fixedCost", "arcs.unitCost"},
                           .loosen = loosenedFlow,
                           .seedsInCi = 100});
}

} // namespace
} // namespace swy::flow
