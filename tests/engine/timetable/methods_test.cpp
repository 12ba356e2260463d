#include "engine/core/model_problem.h"
#include "engine/timetable/methods/kernels.h"
#include "engine/timetable/model.h"

#include <gmock/gmock.h>

namespace swy::timetable {
namespace {

/// Has loops, parallel and rigid activities, bounds beyond the period, fractional weights and fixed events.
Scenario randomScenario(Random& random, int period, int events, int activities, bool mayBeInfeasible) {
    Scenario scenario{period};
    Timetable planted;
    for (int event = 0; event < events; ++event) {
        planted.times.push_back(random.below(period));
        scenario.events.push_back(
            {std::to_string(event), random.below(8) == 0 ? std::optional(planted.times.back()) : std::nullopt});
    }
    for (int index = 0; index < activities; ++index) {
        const int span = random.below(random.below(2) == 0 ? period + 2 : std::min(period, 9));
        Activity activity{
            std::to_string(index),  random.below(events), random.below(events), random.below(3 * period), 0,
            random.below(12) * 0.75};
        if (!mayBeInfeasible || random.below(5) > 0) {
            activity.lower += slackOf(activity, planted, period) - random.below(span + 1);
        }
        activity.upper = activity.lower + span;
        scenario.activities.push_back(activity);
    }
    return scenario;
}

std::optional<double> bruteForce(const Scenario& scenario) {
    std::optional<double> best;
    Timetable timetable{std::vector<int>(scenario.events.size())};
    for (std::size_t digit = 0; digit < timetable.times.size();) {
        if (const Verdict verdict = check(scenario, timetable);
            verdict.isValid() && (!best || verdict.objective < best)) {
            best = verdict.objective;
        }
        for (digit = 0; digit < timetable.times.size() && ++timetable.times[digit] == scenario.period; ++digit) {
            timetable.times[digit] = 0;
        }
    }
    return best;
}

Plan solve(const Scenario& scenario, const std::string& method, const SolveOptions& options = {}) {
    SolveControl control(options);
    return ModelProblem<Model>(scenario).solve(method, options, {}, control);
}

TEST(TimetableMethods, AgreeWithBruteForce) {
    Random random(1);
    int infeasibleCases = 0;
    for (int trial = 0; trial < 300; ++trial) {
        const Scenario scenario =
            randomScenario(random, 1 + random.below(7), 1 + random.below(5), random.below(11), true);
        const std::optional<double> optimum = bruteForce(scenario);
        infeasibleCases += optimum ? 0 : 1;
        for (const std::string method : {"auto", "sat", "textbook-mip"}) {
            SCOPED_TRACE(method + " on case " + std::to_string(trial));
            const Plan plan = solve(scenario, method, {.threads = 1 + trial % 2});
            ASSERT_EQ(plan.status == Status::Infeasible, !optimum);
            ASSERT_EQ(plan.isValid(), optimum.has_value());
            if (optimum && method != "sat") {
                EXPECT_EQ(plan.status, Status::Optimal);
                EXPECT_EQ(plan.objective, optimum);
            }
        }
    }
    EXPECT_GT(infeasibleCases, 20);
}

TEST(TimetableMethods, BothExactModelsAgreeWhereTheyMustBranch) {
    Random random(2);
    for (const int period : {10, 60, 120, 600, 3600, longestPeriod}) {
        for (int trial = 0; trial < (period <= 600 ? 8 : 1); ++trial) {
            const Scenario scenario = randomScenario(random, period, 10, 18, false);
            const Plan plan = solve(scenario, "auto", {.iterationLimit = period <= 600 ? 5000 : 200});
            EXPECT_EQ(plan.status, Status::Optimal) << period;
            EXPECT_EQ(plan.objective, solve(scenario, "textbook-mip").objective) << period;
        }
    }
}

TEST(TimetableMethods, InfeasibilityNamesOnlyWhatClashes) {
    // The ring lasts 6 to 8, which is no multiple of 10.
    const Scenario scenario{
        10, {{"a"}, {"b"}, {"c"}}, {{"out", 0, 1, 3, 4}, {"spur", 1, 2, 1, 2}, {"back", 1, 0, 3, 4}}};
    const Plan plan = solve(scenario, "auto");
    EXPECT_EQ(plan.status, Status::Infeasible);
    EXPECT_THAT(plan.reason, testing::AllOf(testing::HasSubstr("out"), testing::HasSubstr("back"),
                                            testing::Not(testing::HasSubstr("spur"))));
}

TEST(TimetableMethods, AnEmptyScenarioIsOptimal) {
    EXPECT_EQ(solve({}, "auto").status, Status::Optimal);
}

TEST(TimetableMethods, ASeedReproducesARunAndWorkImprovesIt) {
    Random random(3);
    Scenario scenario = randomScenario(random, 60, 150, 500, false);
    for (Activity& activity : scenario.activities) {
        activity.upper += 50;
    }
    const Plan plan = solve(scenario, "auto", {.seed = 7, .iterationLimit = 2000});
    EXPECT_EQ(plan.solution, solve(scenario, "auto", {.seed = 7, .iterationLimit = 2000}).solution);
    EXPECT_LT(plan.objective, solve(scenario, "auto", {.seed = 7, .iterationLimit = 1}).objective);
}

TEST(TimetableKernels, TreeCostsAreTheTrueCostsOfTheTracedTimes) {
    Random random(4);
    for (const int period : {3, 10, 16, 60, 64, 130, 600}) {
        const Scenario scenario = randomScenario(random, period, 40, 70, false);
        const Network network(scenario, Reduction::None);
        Times times = network.project(decode(scenario, solve(scenario, "sat").solution));
        const MoveBuilder builder(network);
        Kernels kernels(period);
        for (const Tree& tree : builder.cover(random)) {
            const double before = network.evaluate(times).cost;
            const float* costs = kernels.treeCosts(tree, times, forbidden);
            const int best = kernels.draw(costs, 0, random);
            const int other = kernels.draw(costs, 1e6F, random);
            kernels.traceBack(tree, other, times);
            const Evaluation atOther = network.evaluate(times);
            kernels.traceBack(tree, best, times);
            const Evaluation atBest = network.evaluate(times);
            ASSERT_EQ(atOther.violations + atBest.violations, 0) << period;
            EXPECT_LE(atBest.cost, before + 0.01);
            EXPECT_NEAR(atOther.cost - atBest.cost, (costs[other] - costs[best]) * builder.heaviestWeight(), 0.05);
        }
    }
}

} // namespace
} // namespace swy::timetable
