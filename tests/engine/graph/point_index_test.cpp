#include "engine/core/random.h"
#include "engine/graph/point_index.h"

#include <gmock/gmock.h>

namespace swy::graph {
namespace {

TEST(PointIndex, AgreesWithAScanWhilePointsAreSwitched) {
    Random random(1);
    const auto draw = [&random] { return Point{1.0 * random.below(12), 1.0 * random.below(12)}; };
    std::vector<Point> points(200);
    std::generate(points.begin(), points.end(), draw);
    PointIndex index(points);
    for (int query = 0; query < 500; ++query) {
        index.setActive(random.below(points.size()), random.below(2) == 0);
        const Point centre = draw();
        const double squaredRadius = random.below(40);
        std::vector<PointIndex::Neighbour> expected;
        for (int point = 0; point < std::ssize(points); ++point) {
            if (const double squared = squaredDistance(centre, points[point]);
                index.isActive(point) && squared <= squaredRadius) {
                expected.push_back({squared, point});
            }
        }
        std::sort(expected.begin(), expected.end());
        auto found = index.within(centre, squaredRadius);
        std::sort(found.begin(), found.end());
        EXPECT_EQ(found, expected);
        EXPECT_EQ(index.countWithin(centre, squaredRadius), std::ssize(expected));
        const auto nearest = index.nearest(centre, 5, squaredRadius);
        ASSERT_EQ(nearest.size(), std::min<std::size_t>(5, expected.size()));
        for (std::size_t rank = 0; rank < nearest.size(); ++rank) {
            EXPECT_EQ(nearest[rank].squaredDistance, expected[rank].squaredDistance);
        }
    }
}

} // namespace
} // namespace swy::graph
