#include "engine/graph/graph.h"
#include "engine/graph/shortest_paths.h"

#include <gmock/gmock.h>

namespace swy::graph {
namespace {

using testing::ElementsAre;
using testing::Pair;

/// The direct edge from 0 to 2 is longer than the way over 1, and node 4 stands alone.
Graph detour() {
    return {5, {{0, 2, 5}, {0, 1, 1}, {1, 2, 2}, {2, 3, 0}}};
}

TEST(ShortestPaths, TakeTheDetourWhereItIsShorter) {
    EXPECT_THAT(detour().distancesFrom(0), ElementsAre(0, 1, 3, 3, ShortestPaths::unreached));
    EXPECT_THAT(detour().shortestPath(0, 3), ElementsAre(0, 1, 2, 3));
    EXPECT_THAT(detour().shortestPath(2, 2), ElementsAre(2));
    EXPECT_THAT(detour().shortestPath(0, 4), ElementsAre());
}

TEST(ShortestPaths, ASearchWithinARadiusLeavesNothingForTheNext) {
    EXPECT_THAT(detour().nodesWithin(0, 2), ElementsAre(Pair(0, 0), Pair(1, 1)));
    EXPECT_THAT(detour().nodesWithin(3, 3), ElementsAre(Pair(3, 0), Pair(2, 0), Pair(1, 2), Pair(0, 3)));
}

TEST(ShortestPaths, ANodeIsSettledOnceForEachDistanceThatItKeeps) {
    ShortestPaths paths(2);
    EXPECT_TRUE(paths.reach(1, 5, 7));
    EXPECT_TRUE(paths.reach(1, 4, 8));
    EXPECT_FALSE(paths.reach(1, 4, 9));
    EXPECT_EQ(paths.settleNext(), 1);
    EXPECT_EQ(paths.settleNext(), std::nullopt);
    EXPECT_EQ(paths.lastArc(1), 8);

    paths.reach(1, 3);
    EXPECT_EQ(paths.settleNext(), 1);
}

} // namespace
} // namespace swy::graph
