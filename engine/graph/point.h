#pragma once

namespace swy::graph {

struct Point {
    double x = 0;
    double y = 0;

    bool operator==(const Point&) const = default;
    bool operator<(const Point& other) const { return x != other.x ? x < other.x : y < other.y; }
};

[[nodiscard]] inline double squaredDistance(Point one, Point other) {
    return (one.x - other.x) * (one.x - other.x) + (one.y - other.y) * (one.y - other.y);
}

} // namespace swy::graph
