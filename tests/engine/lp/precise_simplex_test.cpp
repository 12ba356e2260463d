#include "engine/core/random.h"
#include "engine/lp/precise_simplex.h"

#include <gtest/gtest.h>

namespace swy::lp {
namespace {

using Sense = PreciseSimplex::Sense;

bool neverStops() {
    return false;
}

TEST(Wide, KeepsWhatADoubleLoses) {
    EXPECT_EQ((Wide(1e15) + 1e-10 - 1e15).rounded(), 1e-10);
    EXPECT_GT(Wide(1e15) + 1e-10, Wide(1e15));
    EXPECT_EQ((Wide(1e15 + 1) * (1e15 - 1) - Wide(1e15) * 1e15).rounded(), -1);
    EXPECT_LT(std::abs((Wide(1) / 7 * 7 - 1).rounded()), 1e-30);
    EXPECT_EQ(Wide(infinity) * 2 + 1, Wide(infinity));
}

TEST(PreciseSimplex, AgreesWithClpOnOrdinaryProgrammes) {
    int feasibleCount = 0;
    for (int seed = 0; seed < 300; ++seed) {
        SCOPED_TRACE(seed);
        Random random(seed);
        LinearProgram clp(neverStops);
        // The first row holds every column, so that the optimum is finite.
        std::vector<PreciseSimplex::Limit> limits{{Sense::AtMost, 20}};
        clp.addRow({{}, -infinity, 20});
        for (int row = 1; row < 7; ++row) {
            const double limit = random.below(4);
            const bool isEquation = random.below(2) == 0;
            limits.push_back({isEquation ? Sense::Exactly : Sense::AtMost, limit});
            clp.addRow({{}, isEquation ? limit : -infinity, limit});
        }
        PreciseSimplex precise(limits);
        for (int column = 0; column < 9; ++column) {
            std::map<int, double> factors{{0, 1}};
            for (int row = 1; row < 7; ++row) {
                factors[row] = random.below(2) * (random.below(6) - 2);
            }
            const double cost = random.below(9) - 3;
            clp.addColumn({0, infinity, cost}, entriesOf(factors));
            precise.addColumn(cost, entriesOf(factors));
        }

        const LpStatus status = clp.solve();
        ASSERT_EQ(precise.solve(neverStops), status);
        if (status == LpStatus::Optimal) {
            ++feasibleCount;
            EXPECT_NEAR(precise.objective().rounded(), clp.objective(), 1e-6);
        }
    }
    EXPECT_GT(feasibleCount, 50);
    EXPECT_LT(feasibleCount, 250);
}

TEST(PreciseSimplex, SeesALackInTheTwentiethDigitAndGoesOnWithANewColumn) {
    PreciseSimplex simplex({{Sense::Exactly, Wide(1e12) + 1e-8}, {Sense::AtMost, 1e12}});
    simplex.addColumn(0, {{0, 1}, {1, 1}});
    ASSERT_EQ(simplex.solve(neverStops), LpStatus::Infeasible);
    EXPECT_EQ(simplex.duals(), (std::vector<Wide>{1, -1}));

    simplex.addColumn(1e9, {{0, 1}});
    ASSERT_EQ(simplex.solve(neverStops), LpStatus::Optimal);
    EXPECT_DOUBLE_EQ(simplex.values()[1].rounded(), 1e-8);
    EXPECT_DOUBLE_EQ(simplex.objective().rounded(), 10);
}

TEST(PreciseSimplex, ProvesNothingWhenStoppedOrUnboundedAndRefusesBadData) {
    PreciseSimplex simplex({{Sense::Exactly, 1}});
    simplex.addColumn(1, {{0, 1}});
    EXPECT_EQ(simplex.solve([] { return true; }), LpStatus::Unknown);
    simplex.addColumn(-2, {{0, -1}});
    EXPECT_EQ(simplex.solve(neverStops), LpStatus::Unknown);

    EXPECT_THROW(simplex.addColumn(0, {{1, 1}}), std::invalid_argument);
    EXPECT_THROW(simplex.addColumn(infinity, {}), std::invalid_argument);
    EXPECT_THROW(PreciseSimplex({{Sense::AtMost, -1}}), std::invalid_argument);
}

} // namespace
} // namespace swy::lp
