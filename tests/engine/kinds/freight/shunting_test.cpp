#include "engine/core/random.h"
#include "engine/kinds/freight/shunting.h"

#include <bit>
#include <cmath>
#include <gtest/gtest.h>
#include <set>

namespace swy::freight {
namespace {

int peakIn(const Feeds& feeds, const std::vector<int>& order) {
    int peak = 0;
    for (std::set<int> arrived; const int train : order) {
        std::set<int> incomplete;
        for (const auto& [pair, cars] : feeds) {
            incomplete.insert(arrived.contains(pair.first) ? none : pair.second);
        }
        arrived.insert(train);
        int level = 0;
        for (const auto& [pair, cars] : feeds) {
            level += arrived.contains(pair.first) && incomplete.contains(pair.second) ? cars : 0;
        }
        peak = std::max(peak, level);
    }
    return peak;
}

TEST(FreightShunting, TheBestOrderBeatsEveryOther) {
    for (int seed = 0; seed < 30; ++seed) {
        Random random(seed);
        Feeds feeds;
        for (int part = 0; part < 10; ++part) {
            feeds[{part % 5, 5 + random.below(6)}] += 1 + random.below(9);
        }
        std::vector order{0, 1, 2, 3, 4};
        int least = peakIn(feeds, order);
        while (std::next_permutation(order.begin(), order.end())) {
            least = std::min(least, peakIn(feeds, order));
        }
        const ArrivalOrder best = bestOrder(feeds, 10);
        EXPECT_TRUE(best.isProven);
        EXPECT_EQ(best.peak, least);
        EXPECT_EQ(peakIn(feeds, best.trains), least);
        EXPECT_FALSE(bestOrder(feeds, 2).isProven);
    }
}

TEST(FreightShunting, WaitingForASmallTrainCanPay) {
    // One phase at 210 takes 202 minutes; the first train alone, then the others together, ends at 210 + 102.
    EXPECT_EQ(groupShunting({{0, 100}, {60, 1}, {210, 1}}, [](int cars) { return 100 + cars; }).back().end, 312);
}

TEST(FreightShunting, GroupingBeatsEveryOther) {
    const auto minutesFor = [](int cars) { return 10 + 8 * std::sqrt(cars); };
    for (int seed = 0; seed < 30; ++seed) {
        Random random(seed);
        std::vector<CompleteTrain> trains(4);
        std::generate(trains.begin(), trains.end(), [&random] {
            return CompleteTrain{random.below(120), 1 + random.below(25)};
        });
        std::sort(trains.begin(), trains.end(),
                  [](const auto& one, const auto& other) { return one.time < other.time; });
        double least = unlimited;
        for (unsigned code = 0; code < 16; ++code) {
            std::map<int, CompleteTrain> phases;
            for (unsigned index = 0; index < 4; ++index) {
                CompleteTrain& phase = phases[std::popcount(code % (1U << index))];
                phase = {std::max(phase.time, trains[index].time), phase.cars + trains[index].cars};
            }
            double end = 0;
            for (const auto& entry : phases) {
                end = std::max<double>(end, entry.second.time) + minutesFor(entry.second.cars);
            }
            least = std::min(least, end);
        }
        EXPECT_NEAR(groupShunting(trains, minutesFor).back().end, least, 1e-9);
    }
}

} // namespace
} // namespace swy::freight
