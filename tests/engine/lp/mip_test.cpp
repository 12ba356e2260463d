#include "engine/lp/mip.h"

#include "engine/core/parallel.h"
#include "engine/core/random.h"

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

TEST(Mip, CheapColumnsAreToldApartBesideDearOnes) {
    constexpr int columnCount = 10;
    constexpr int rowCount = 6;
    for (int seed = 0; seed < 200; ++seed) {
        // Each row asks for one of three columns.
        Random random(seed);
        const double unit = std::pow(10.0, random.below(10) - 8);
        Mip mip;
        for (int column = 0; column < columnCount; ++column) {
            mip.add({0, 1, (random.below(3) == 0 ? 1e12 : 0) + unit * (1 + random.below(9)), true});
        }
        std::vector<unsigned> choices;
        for (int row = 0; row < rowCount; ++row) {
            const int first = random.below(3);
            const int second = 3 + random.below(3);
            const int third = 6 + random.below(4);
            mip.rows.push_back({{{first, 1}, {second, 1}, {third, 1}}, 1});
            choices.push_back(1U << first | 1U << second | 1U << third);
        }

        double optimum = infinity;
        for (unsigned set = 0; set < 1U << columnCount; ++set) {
            double cost = 0;
            for (int column = 0; column < columnCount; ++column) {
                cost += (set >> column & 1U) * mip.columns[column].cost;
            }
            if (std::all_of(choices.begin(), choices.end(), [set](unsigned choice) { return (set & choice) != 0; })) {
                optimum = std::min(optimum, cost);
            }
        }
        const auto expectValid = [&](double bound) { EXPECT_LE(bound, optimum * (1 + 1e-9)) << seed; };
        EXPECT_NEAR(solve(mip, {.onBound = expectValid}).objective, optimum, 1e-7 * optimum) << seed;
    }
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
