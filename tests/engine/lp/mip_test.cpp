#include "engine/lp/mip.h"

#include "engine/core/parallel.h"

#include <cmath>
#include <csignal>
#include <gmock/gmock.h>

namespace swy::lp {
namespace {

/// Items of sizes 3, 4, 5 and values 4, 5, 7 in a sack of 8: the first and the last are best.
Mip knapsack() {
    return {{{0, 1, -4, true}, {0, 1, -5, true}, {0, 1, -7, true}}, {{{{0, 3}, {1, 4}, {2, 5}}, -infinity, 8}}};
}

TEST(Mip, SolvesSilentlyOnSeveralThreadsAtOnce) {
    testing::internal::CaptureStdout();
    runInParallel(4, [](int) {
        std::vector<double> best;
        const MipResult result =
            solve(knapsack(), {.onSolution = [&](const std::vector<double>& values) { best = values; }});
        EXPECT_EQ(result.status, MipStatus::Optimal);
        EXPECT_THAT(best, testing::Pointwise(testing::DoubleNear(1e-6), {1, 0, 1}));
    });
    EXPECT_EQ(testing::internal::GetCapturedStdout(), "");
}

TEST(Mip, TinyCostsAreToldApart) {
    Mip mip = knapsack();
    for (Column& column : mip.columns) {
        column.cost *= 1e-10;
    }
    double bound = -infinity;
    EXPECT_NEAR(solve(mip, {.onBound = [&bound](double value) { bound = value; }}).objective, -11e-10, 1e-16);
    EXPECT_NEAR(bound, -11e-10, 1e-10);
}

TEST(Mip, AStopIsNeverAProof) {
    Mip mip = knapsack();
    mip.rows[0].lower = mip.rows[0].upper = 6;
    EXPECT_EQ(solve(mip, {}).status, MipStatus::Infeasible);
    EXPECT_EQ(solve(mip, {.shouldStop = [] { return true; }}).status, MipStatus::Unknown);
}

TEST(Mip, AStopAtAnyPointGivesTheOptimumOrNoClaim) {
    for (int polls = 0; polls < 30; ++polls) {
        int left = polls;
        const MipResult result = solve(knapsack(), {.shouldStop = [&left] { return --left < 0; }});
        EXPECT_EQ(result.status, left < 0 ? MipStatus::Unknown : MipStatus::Optimal);
        EXPECT_NEAR(result.objective, left < 0 ? 0 : -11, 1e-6);
    }
}

TEST(Mip, LeavesCtrlCToTheProgram) {
    const auto before = std::signal(SIGINT, SIG_IGN);
    const auto expectOurHandler = [] {
        EXPECT_EQ(std::signal(SIGINT, SIG_IGN), SIG_IGN);
        return false;
    };
    EXPECT_EQ(solve(knapsack(), {.shouldStop = expectOurHandler}).status, MipStatus::Optimal);
    std::signal(SIGINT, before);
}

TEST(Mip, RefusesWhatWouldAbortCbc) {
    std::vector<Mip> faulty(4, knapsack());
    faulty[0].columns[0].cost = std::nan("");
    faulty[1].columns[0].lower = 2;
    faulty[2].rows[0].terms.push_back({0, 1});
    faulty[3].rows[0].terms.push_back({3, 1});
    for (const Mip& mip : faulty) {
        EXPECT_THROW(static_cast<void>(solve(mip, {})), std::invalid_argument);
    }
}

} // namespace
} // namespace swy::lp
