#include "engine/core/random.h"
#include "engine/kinds/ovsf/adjust.h"
#include "engine/kinds/ovsf/check.h"
#include "engine/kinds/ovsf/kind.h"
#include "engine/kinds/ovsf/methods/exact/exact.h"
#include "engine/kinds/ovsf/methods/exact/signature_dp.h"
#include "engine/kinds/ovsf/methods/offline/lazy_search.h"
#include "engine/kinds/ovsf/methods/offline/offline_bounds.h"
#include "engine/kinds/ovsf/methods/online.h"
#include "engine/kinds/ovsf/methods/shared/cell.h"
#include "engine/kinds/ovsf/summary.h"
#include "tests/engine/kinds/ovsf/brute_force.h"
#include "tests/support/refusal.h"
#include "tests/support/solving.h"

#include <gmock/gmock.h>
#include <map>

namespace swy::ovsf {
namespace {

using test::solve;
using Record = Value::Record;

Value traffic(int height, int calls, double fill, std::uint32_t seed, const std::string& mix = "4:3:2:1") {
    return kind().generate(Record{{"height", height}, {"calls", calls}, {"fill", fill}, {"mix", mix}}, seed);
}

/// A fragmented tree, and one insert as large as its load admits.
Value oneStep(int height, std::uint32_t seed) {
    const int level = 1 + static_cast<int>(seed % (height - 1));
    return traffic(height, 0, 1 - 1.0 / (1 << (height - level)), seed, "6:3:2:1:1")
        .with("requests", Value::List{Record{{"insert", "new"}, {"level", level}}});
}

Value withSomePins(const Value& scenario, Random& random) {
    Value::List codes = scenario["codes"].list();
    Value::List requests = scenario["requests"].list();
    for (Value& code : codes) {
        code = code.with("reserved", random.below(5) == 0);
    }
    for (Value& request : requests) {
        const int places = 1 << static_cast<int>(scenario["height"].number() - request["level"].number());
        request =
            request["insert"].isText() && random.below(6) == 0 ? request.with("index", random.below(places)) : request;
    }
    return scenario.with("codes", codes).with("requests", requests);
}

void expectSound(const Problem& problem, const MethodInfo& method, std::optional<double> optimum) {
    SCOPED_TRACE(method.name);
    try {
        const Plan plan = solve(problem, method.name);
        ASSERT_EQ(plan.status == Status::Infeasible, !optimum);
        if (method.takesStart) {
            EXPECT_EQ(plan.objective, optimum);
            EXPECT_EQ(plan.bound, optimum);
        } else if (optimum && method.name != "two-gap") {
            EXPECT_GE(plan.objective, optimum);
            EXPECT_LE(plan.bound, optimum);
        }
    } catch (const InputError&) {
        EXPECT_THAT(method.name, testing::AnyOf("compact", "gap", "two-gap"));
    }
}

TEST(OvsfMethods, AgreeWithBruteForceOnSequences) {
    Random random(1);
    int withMoves = 0;
    int infeasibleCases = 0;
    for (std::uint32_t seed = 0; seed < 300; ++seed) {
        SCOPED_TRACE(seed);
        const Value plain = traffic(3, 2 + random.below(8), 0.125 * random.below(6), seed, "2:4:3");
        const auto problem = kind().compile(seed % 3 == 0 ? withSomePins(plain, random) : plain);
        const Scenario& scenario = scenarioOf(*problem);
        if (std::count_if(scenario.calls.begin(), scenario.calls.end(),
                          [](const Call& call) { return call.level == 0; }) > 3) {
            continue;
        }
        const std::optional<double> optimum = BruteForce(scenario).optimum();
        withMoves += optimum > scenario.servedCount ? 1 : 0;
        infeasibleCases += optimum ? 0 : 1;
        for (const MethodInfo& method : kind().methods) {
            expectSound(*problem, method, optimum);
        }
        EXPECT_EQ(check(scenario, adapt(scenario, {})).isValid(), optimum.has_value());
    }
    EXPECT_GT(withMoves, 25);
    EXPECT_GT(infeasibleCases, 0);
}

TEST(OvsfMethods, SignaturesAndCbcAgreeWithExhaustiveSearchAndGreedyIsWithinTheHeight) {
    Random random(2);
    int beatsGreedy = 0;
    for (std::uint32_t seed = 0; seed < 600; ++seed) {
        SCOPED_TRACE(seed);
        const int height = 4 + static_cast<int>(seed % 5);
        const Value plain = oneStep(height, seed / 5);
        const auto problem =
            kind().compile(seed % 7 == 0 ? withSomePins(plain, random).with("requests", plain["requests"]) : plain);
        const Plan exact = solve(*problem, "exact");
        ASSERT_EQ(exact.status, Status::Optimal);
        EXPECT_EQ(solve(*problem, "exact", {.methodOptions = Record{{"table-work", 0}}}).objective, exact.objective);
        const double greedy = solve(*problem, "greedy").objective.value_or(0);
        EXPECT_LE(greedy, height * exact.objective.value_or(0));
        beatsGreedy += greedy > exact.objective ? 1 : 0;
        if (const int moves = static_cast<int>(exact.objective.value_or(0)) - 1;
            moves > 0 && moves <= 5 && height <= 5) {
            EXPECT_EQ(searchLazily(Lifetimes(scenarioOf(*problem)), moves - 1, 10'000'000, [] { return false; }).answer,
                      SearchResult::Answer::None);
        }
    }
    EXPECT_GT(beatsGreedy, 15);
}

TEST(OvsfMethods, SignatureTablesFindTheOptimumWithAndWithoutPrices) {
    int beyondPrices = 0;
    for (std::uint32_t seed = 0; seed < 1500; ++seed) {
        SCOPED_TRACE(seed);
        const auto compiled = kind().compile(oneStep(5 + static_cast<int>(seed % 3), seed / 3));
        const Scenario& scenario = scenarioOf(*compiled);
        const ClearingProblem problem(Cell(scenario).tree(), scenario.calls.back().level);
        const auto never = [] { return false; };
        const int byCbc = clearExactly(problem, never, 0).clearing.moves;
        const auto [priced, incumbent] = priceLevels(problem, [] { return false; });
        beyondPrices += priced.bound < incumbent.moves - 1 ? 1 : 0;
        Pricing unpriced{std::vector<double>(problem.top + 1), {}, std::vector<double>(problem.nodes.size())};
        for (const ClearingProblem::Node& node : problem.nodes) {
            unpriced.ifCleared.push_back(node.codes);
        }
        for (const Pricing& pricing : {priced, unpriced}) {
            ASSERT_EQ(solveBySignatures(problem, pricing, incumbent.moves, 1'000'000'000, never)
                          .clearing.value_or(Clearing{{}, -1})
                          .moves,
                      byCbc);
            ASSERT_FALSE(byCbc > 0 && solveBySignatures(problem, pricing, byCbc - 1, 1'000'000'000, never).clearing);
        }
    }
    EXPECT_GT(beyondPrices, 10);
}

TEST(OvsfMethods, BoundsFromStretchesHoldAndAreAtTimesPositive) {
    int positive = 0;
    for (std::uint32_t seed = 0; seed < 30; ++seed) {
        const auto problem = kind().compile(
            kind().generate(Record{{"height", 3}, {"calls", 400}, {"mix", "3:1:1"}, {"arrival-rate", 4}}, seed));
        const Plan plan = solve(*problem, "offline");
        ASSERT_EQ(plan.status, Status::Optimal);
        const int moves = boundFromStretches(Lifetimes(scenarioOf(*problem)), 100'000, [] { return false; });
        EXPECT_LE(scenarioOf(*problem).servedCount + moves, plan.objective);
        positive += moves > 0 ? 1 : 0;
    }
    EXPECT_GT(positive, 0);
}

TEST(OvsfMethods, OfflineIsReproducibleAndBeatsEveryOnlineStrategy) {
    const auto problem = kind().compile(traffic(6, 400, 0.5, 5));
    const Plan plan = solve(*problem, "offline", {.seed = 3, .iterationLimit = 3000});
    EXPECT_EQ(plan.solution, solve(*problem, "offline", {.seed = 3, .iterationLimit = 3000}).solution);
    for (const char* method : {"exact", "greedy", "dca", "first-fit", "compact", "gap"}) {
        const Plan online = solve(*problem, method, {}, plan.solution);
        EXPECT_LT(plan.objective, online.objective) << method;
    }
}

class OvsfTheorems : public testing::TestWithParam<int> {
protected:
    std::shared_ptr<const Problem> problem = kind().compile(kind().generate(
        Record{{"height", GetParam()}, {"calls", 3000}, {"mix", "6:4:3:2:1:1"}, {"common-channels", GetParam() == 8}},
        1));
    const Scenario& scenario = scenarioOf(*problem);
};

TEST_P(OvsfTheorems, CompactPlacesAtMostHeightCodesAStep) {
    const Assignment plan = serveCompact(scenario);
    ASSERT_TRUE(check(scenario, plan).isValid());
    for (int step = 0; step < std::ssize(scenario.requests); ++step) {
        ASSERT_LE(plan.placedAt(step).size(), scenario.height) << step;
    }
}

TEST_P(OvsfTheorems, GapMovesNothingAtAnInsertAndKeepsOneGapTreeALevel) {
    const Assignment plan = serveGap(scenario);
    ASSERT_TRUE(check(scenario, plan).isValid());
    const Statistics statistics = statisticsOf(scenario, plan);
    for (int step = 0; step < 600; ++step) {
        ASSERT_TRUE(!scenario.requests[step].isInsert || statistics.moves[step] == 0) << step;
        std::vector<bool> isFree(1 << scenario.height, true);
        const std::vector<int> indices = indicesAfter(scenario, plan, step + 1);
        for (std::size_t call = 0; call < indices.size(); ++call) {
            if (const Code code{scenario.calls[call].level, indices[call]}; code.index >= 0) {
                std::fill_n(isFree.begin() + code.firstLeaf(), code.width(), false);
            }
        }
        for (std::size_t count = isFree.size() / 2; count > 0; count /= 2) {
            int gapTrees = 0;
            for (std::size_t parent = 0; parent < count; ++parent) {
                gapTrees += isFree[2 * parent] != isFree[2 * parent + 1] ? 1 : 0;
                isFree[parent] = isFree[2 * parent] && isFree[2 * parent + 1];
            }
            ASSERT_LE(gapTrees, 1) << step;
        }
    }
    EXPECT_EQ(statistics.blocked, 0);
    EXPECT_EQ(statistics.fragmentation, 0);
}

TEST_P(OvsfTheorems, TwoGapPlacesAtMostTwiceTheRequestsAndOne) {
    const Plan plan = solve(*problem, "two-gap");
    EXPECT_EQ(plan.status, Status::Relaxed);
    EXPECT_FALSE(plan.bound.has_value());
    const Assignment assignment = decode(scenario, plan.solution);
    for (int step = 0, requests = 0; step < std::ssize(scenario.requests); ++step) {
        requests += scenario.calls[scenario.requests[step].call].isDropped ? 0 : 1;
        ASSERT_LE(assignment.stepEnds[step], 2 * requests + 1) << step;
    }
}

INSTANTIATE_TEST_SUITE_P(Heights, OvsfTheorems, testing::Values(1, 3, 5, 8));

TEST(OvsfMethods, InvariantStrategiesTakePackedReservedCodesAnywhereAndRefuseScatteredOnes) {
    const Value reserved = Record{{"id", "r"}, {"level", 0}, {"index", 21}, {"reserved", true}};
    const Value scenario =
        traffic(5, 500, 0, 1).with("codes", Value::List{reserved, Record{{"id", "s"}, {"level", 1}, {"index", 2}}});
    const Value scattered = scenario.with("codes", Value::List{reserved, reserved.with("id", "q").with("index", 3)});
    for (const char* method : {"compact", "gap", "two-gap"}) {
        EXPECT_TRUE(solve(*kind().compile(scenario), method).isUsable());
        EXPECT_THAT(test::refusalOf([&] { return solve(*kind().compile(scattered), method); }),
                    testing::HasSubstr("packed together"));
    }
}

TEST(OvsfMethods, ExactSaysWhenTheGreedyRuleFinishedItsPlan) {
    const auto problem = kind().compile(traffic(6, 300, 0, 1));
    EXPECT_THAT(test::textOf(solve(*problem, "exact", {.timeLimit = 1e-9}).remarks), testing::HasSubstr("greedy rule"));
    EXPECT_THAT(test::textOf(solve(*problem, "exact").remarks), testing::Not(testing::HasSubstr("greedy rule")));
}

} // namespace
} // namespace swy::ovsf
