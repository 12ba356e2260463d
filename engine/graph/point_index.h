#pragma once

#include "engine/graph/point.h"

#include <compare>
#include <functional>
#include <limits>
#include <optional>
#include <vector>

namespace swy::graph {

/// A k-d tree over fixed points, each of which can be switched off. Queries see the others only, and agree exactly with
/// squaredDistance. Points are known by their place in the list given.
class PointIndex {
public:
    struct Neighbour {
        double squaredDistance = 0;
        int point = 0;

        auto operator<=>(const Neighbour&) const = default;
    };

    static constexpr double anywhere = std::numeric_limits<double>::infinity();

    explicit PointIndex(const std::vector<Point>& points);

    void setActive(int point, bool isActive);
    [[nodiscard]] bool isActive(int point) const { return nodes_[nodeOf_[point]].isActive; }
    [[nodiscard]] int activeCount() const { return nodes_.empty() ? 0 : nodes_[nodes_.size() / 2].activeCount; }

    /// Up to `count` points within the closed disk that `accepts`, the nearest first.
    [[nodiscard]] std::vector<Neighbour> nearest(Point centre, int count, double squaredRadius = anywhere,
                                                 const std::function<bool(int)>& accepts = {}) const;
    /// In no particular order.
    [[nodiscard]] std::vector<Neighbour> within(Point centre, double squaredRadius) const;
    [[nodiscard]] int countWithin(Point centre, double squaredRadius) const;

private:
    /// The subtree of a range of nodes has its root in the middle.
    struct Node {
        Point position;
        int point = 0;
        Point least{};
        Point most{};
        int activeCount = 0;
        bool isActive = true;

        [[nodiscard]] double squaredDistanceToBox(Point centre) const;
        [[nodiscard]] double squaredDistanceToCorner(Point centre) const;
    };

    struct Query;

    void build(int begin, int end);
    void search(int begin, int end, Query& query) const;
    void collect(int begin, int end, Point centre, double squaredRadius, std::vector<Neighbour>& found) const;
    [[nodiscard]] int count(int begin, int end, Point centre, double squaredRadius) const;

    std::vector<Node> nodes_;
    std::vector<int> nodeOf_;
};

} // namespace swy::graph
