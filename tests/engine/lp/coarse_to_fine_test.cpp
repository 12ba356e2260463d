#include "engine/core/random.h"
#include "engine/lp/coarse_to_fine.h"

#include <gmock/gmock.h>

namespace swy::lp {
namespace {

TEST(Coarsening, GivesThePapersExample) {
    const Coarsening coarsening({0, 0});
    const auto coarsen = [&coarsening](double top, double bottom) {
        return coarsening.coarsen(std::array<Entry, 2>{{{0, top}, {1, bottom}}}, true).at(0).factor;
    };
    EXPECT_EQ(coarsen(1, 0), (Interval{0, 1}));
    EXPECT_EQ(coarsen(0, 1), (Interval{0, 1}));
    EXPECT_EQ(coarsen(0, 2), (Interval{0, 2}));
    EXPECT_EQ(coarsen(-4, 0), (Interval{-4, 0}));
}

TEST(Coarsening, ACoarseReducedCostIsNeverAboveTheFineOne) {
    Random random(1);
    for (int round = 0; round < 2000; ++round) {
        std::vector<int> classes;
        std::vector<double> duals;
        FineColumn fine{10 * random.fraction()};
        for (int row = 0; row < 8; ++row) {
            classes.push_back(random.below(3));
            duals.push_back(10 * random.fraction() - 5 - 5 * (round % 3 - 1));
            fine.entries.push_back({row, random.below(2) * (random.below(7) - 3.0)});
        }
        const Coarsening coarsening(classes);
        const std::vector<Interval> coarseDuals = coarsening.coarsenDuals(duals);
        const double tight = reducedCost({fine.cost, coarsening.coarsen(fine.entries, false)}, coarseDuals);
        EXPECT_LE(tight, reducedCost(fine, duals) + 1e-9);
        EXPECT_LE(reducedCost({fine.cost, coarsening.coarsen(fine.entries, true)}, coarseDuals), tight + 1e-9);
    }
}

} // namespace
} // namespace swy::lp
