#include "engine/kinds/flow/adjust.h"
#include "engine/kinds/flow/check.h"
#include "engine/kinds/flow/kind.h"
#include "tests/support/solving.h"

#include <gmock/gmock.h>

namespace swy::flow {
namespace {

struct Offer {
    double capacity = 0;
    double fixedCost = 0;
    double unitCost = 0;
};

/// Parallel arcs, and the commodities that share them.
struct Corridor {
    std::vector<Offer> arcs;
    std::vector<double> quantities;
};

/// The corridors lie one behind the other. Arcs and commodities are numbered from 0.
std::shared_ptr<const Problem> problemOfCorridors(const std::vector<Corridor>& corridors) {
    Value::List nodes{Value::Record{{"id", "0"}}};
    Value::List arcs;
    Value::List commodities;
    for (const Corridor& corridor : corridors) {
        const Value ends =
            Value::Record{{"from", std::to_string(nodes.size() - 1)}, {"to", std::to_string(nodes.size())}};
        nodes.emplace_back(Value::Record{{"id", ends["to"]}});
        for (const Offer& arc : corridor.arcs) {
            arcs.push_back(ends.with("id", std::to_string(arcs.size()))
                               .with("capacity", arc.capacity)
                               .with("fixedCost", arc.fixedCost)
                               .with("unitCost", arc.unitCost));
        }
        for (const double quantity : corridor.quantities) {
            commodities.push_back(ends.with("id", std::to_string(commodities.size())).with("quantity", quantity));
        }
    }
    return kind().compile(Value::Record{{"nodes", nodes}, {"arcs", arcs}, {"commodities", commodities}});
}

void expectAllProve(const std::vector<Corridor>& corridors, double optimum, const Value& start = {}) {
    const auto problem = problemOfCorridors(corridors);
    for (const MethodInfo& method : kind().methods) {
        const Plan plan = test::solve(*problem, method.name, {}, start);
        EXPECT_EQ(plan.status, Status::Optimal) << method.name;
        EXPECT_NEAR(plan.objective.value_or(-1), optimum, 1e-9 * optimum) << method.name;
    }
}

TEST(FlowAmounts, SmallArcsCannotStandInForALargeOne) {
    expectAllProve({{{{5, 1}, {1e8, 100}, {5, 0}}, {1e8 + 5}}}, 100);
}

TEST(FlowAmounts, AThousandthTooMuchOpensAnArc) {
    expectAllProve({{{{3, 0}, {0.001, 1000}}, {3.001}}, {{{1e6, 100}}, {1e6}}}, 1100);
}

TEST(FlowAmounts, TwoUnitsBeyondMillionsOpenAnArc) {
    expectAllProve({{{{1e7, 1}, {1e6, 2}, {2, 2}, {1e7, 1e6}}, {1e7, 1e6 + 2}}}, 5);
}

TEST(FlowAmounts, AnExactFitIsAPlan) {
    expectAllProve({{{{1e7, 1}, {2, 0}, {3, 0}}, {1e7 + 2, 3}}}, 1);
    expectAllProve({{{{0.1, 1}, {0.2, 1}}, {0.1 + 0.2}}}, 2);
    expectAllProve({{{{1.0 / 3, 1}, {1.0 / 3, 1}, {1.0 / 3, 1}}, {1}}}, 3);
}

TEST(FlowAmounts, ADearSpeckCostsWhatItsDecimalsSay) {
    expectAllProve({{{{1e7, 0, 0}, {1, 0, 1e9}}, {1e7 + 1e-5}}}, 1e4);
}

TEST(FlowAmounts, ASpeckTooMuchLeavesNoPlan) {
    const auto problem = problemOfCorridors({{{{1e7, 1}, {1, 1}}, {1e7, 1.00001}}});
    for (const MethodInfo& method : kind().methods) {
        EXPECT_EQ(test::solve(*problem, method.name).status, Status::Infeasible) << method.name;
    }
}

TEST(FlowAmounts, AStartThatOverfillsWithinTheToleranceClashesWithNoProof) {
    const Value path = Value::Record{{"commodity", "0"}, {"arcs", Value::List{"0"}}, {"quantity", 1e7 + 2}};
    const Value start = Value::Record{{"open", Value::List{"0"}}, {"paths", Value::List{path}}};
    // Without the tolerance, the first costs 6 and the second has no plan.
    expectAllProve({{{{1e7, 1}, {2, 5}}, {1e7 + 2}}}, 1, start);
    expectAllProve({{{{1e7, 1}}, {1e7 + 2}}}, 1, start);
}

TEST(FlowAmounts, ALargeNetworkEndsWithAProofToo) {
    std::vector<Corridor> corridors(70, {{{4, 1}}, {4}});
    corridors.push_back({{{1e7, 1}, {2, 0}, {3, 0}}, {1e7 + 2, 3}});
    corridors.push_back({{{5, 1}, {1e8, 100}, {5, 0}}, {1e8 + 5}});
    expectAllProve(corridors, 171);
}

TEST(FlowAmounts, ACompactModelSaysWhenItsProofIsNotItsOwn) {
    const auto remarksFor = [](double quantity) {
        return test::textOf(test::solve(*problemOfCorridors({{{{3, 1}, {4, 2}}, {quantity}}}), "time-indexed").remarks);
    };
    EXPECT_THAT(remarksFor(3.0000001), testing::HasSubstr("comes from branch and price"));
    EXPECT_THAT(remarksFor(3.5), testing::Not(testing::HasSubstr("branch and price")));
}

TEST(FlowAmounts, ReroutingFindsAnExactFit) {
    const auto problem = problemOfCorridors({{{{1e7, 1}, {2, 0}, {3, 0}}, {1e7 + 2, 3}}});
    const Scenario& scenario = scenarioOf(*problem);
    const Design design = rerouted(scenario, {true, true, true}, [] { return false; }).value_or(Design{});
    ASSERT_EQ(design.isOpen.size(), 3);
    EXPECT_TRUE(check(scenario, design).isValid());
}

} // namespace
} // namespace swy::flow
