#include "engine/graph/point_index.h"

#include <algorithm>

namespace swy::graph {

struct PointIndex::Query {
    Point centre;
    int count = 0;
    double squaredRadius = 0;
    const std::function<bool(int)>& accepts;
    /// A heap with the farthest on top.
    std::vector<Neighbour> found{};

    [[nodiscard]] bool admits(double squared) const {
        return std::ssize(found) < count ? squared <= squaredRadius : squared < found.front().squaredDistance;
    }
};

double PointIndex::Node::squaredDistanceToBox(Point centre) const {
    return squaredDistance(centre, {std::clamp(centre.x, least.x, most.x), std::clamp(centre.y, least.y, most.y)});
}

double PointIndex::Node::squaredDistanceToCorner(Point centre) const {
    return squaredDistance(centre, {centre.x - least.x > most.x - centre.x ? least.x : most.x,
                                    centre.y - least.y > most.y - centre.y ? least.y : most.y});
}

PointIndex::PointIndex(const std::vector<Point>& points) : nodeOf_(points.size()) {
    for (const Point& point : points) {
        nodes_.push_back({point, static_cast<int>(nodes_.size())});
    }
    build(0, static_cast<int>(nodes_.size()));
}

void PointIndex::build(int begin, int end) {
    if (begin == end) {
        return;
    }
    Point least = nodes_[begin].position;
    Point most = least;
    for (int index = begin; index < end; ++index) {
        const Point point = nodes_[index].position;
        least = {std::min(least.x, point.x), std::min(least.y, point.y)};
        most = {std::max(most.x, point.x), std::max(most.y, point.y)};
    }
    const auto axis = most.x - least.x >= most.y - least.y ? &Point::x : &Point::y;
    const int middle = (begin + end) / 2;
    std::nth_element(nodes_.begin() + begin, nodes_.begin() + middle, nodes_.begin() + end,
                     [axis](const Node& one, const Node& other) {
                         return std::pair(one.position.*axis, one.point) < std::pair(other.position.*axis, other.point);
                     });
    Node& root = nodes_[middle];
    root.least = least;
    root.most = most;
    root.activeCount = end - begin;
    nodeOf_[root.point] = middle;
    build(begin, middle);
    build(middle + 1, end);
}

void PointIndex::setActive(int point, bool isActive) {
    const int target = nodeOf_[point];
    if (nodes_[target].isActive == isActive) {
        return;
    }
    nodes_[target].isActive = isActive;
    for (int begin = 0, end = static_cast<int>(nodes_.size()), middle = -1; middle != target;) {
        middle = (begin + end) / 2;
        nodes_[middle].activeCount += isActive ? 1 : -1;
        target < middle ? end = middle : begin = middle + 1;
    }
}

std::vector<PointIndex::Neighbour> PointIndex::nearest(Point centre, int count, double squaredRadius,
                                                       const std::function<bool(int)>& accepts) const {
    Query query{centre, count, squaredRadius, accepts};
    search(0, count > 0 ? static_cast<int>(nodes_.size()) : 0, query);
    std::sort_heap(query.found.begin(), query.found.end());
    return std::move(query.found);
}

void PointIndex::search(int begin, int end, Query& query) const {
    const int middle = (begin + end) / 2;
    if (begin == end || nodes_[middle].activeCount == 0 ||
        !query.admits(nodes_[middle].squaredDistanceToBox(query.centre))) {
        return;
    }
    const Node& node = nodes_[middle];
    if (const double squared = squaredDistance(query.centre, node.position);
        node.isActive && query.admits(squared) && (!query.accepts || query.accepts(node.point))) {
        if (std::ssize(query.found) == query.count) {
            std::pop_heap(query.found.begin(), query.found.end());
            query.found.pop_back();
        }
        query.found.push_back({squared, node.point});
        std::push_heap(query.found.begin(), query.found.end());
    }
    const bool isWide = node.most.x - node.least.x >= node.most.y - node.least.y;
    const bool isLowFirst = isWide ? query.centre.x < node.position.x : query.centre.y < node.position.y;
    for (const bool isLow : {isLowFirst, !isLowFirst}) {
        if (isLow) {
            search(begin, middle, query);
        } else {
            search(middle + 1, end, query);
        }
    }
}

std::vector<PointIndex::Neighbour> PointIndex::within(Point centre, double squaredRadius) const {
    std::vector<Neighbour> found;
    collect(0, static_cast<int>(nodes_.size()), centre, squaredRadius, found);
    return found;
}

void PointIndex::collect(int begin, int end, Point centre, double squaredRadius, std::vector<Neighbour>& found) const {
    const int middle = (begin + end) / 2;
    if (begin == end || nodes_[middle].activeCount == 0 ||
        nodes_[middle].squaredDistanceToBox(centre) > squaredRadius) {
        return;
    }
    const Node& node = nodes_[middle];
    if (const double squared = squaredDistance(centre, node.position); node.isActive && squared <= squaredRadius) {
        found.push_back({squared, node.point});
    }
    collect(begin, middle, centre, squaredRadius, found);
    collect(middle + 1, end, centre, squaredRadius, found);
}

int PointIndex::countWithin(Point centre, double squaredRadius) const {
    return count(0, static_cast<int>(nodes_.size()), centre, squaredRadius);
}

int PointIndex::count(int begin, int end, Point centre, double squaredRadius) const {
    const int middle = (begin + end) / 2;
    if (begin == end || nodes_[middle].activeCount == 0 ||
        nodes_[middle].squaredDistanceToBox(centre) > squaredRadius) {
        return 0;
    }
    const Node& node = nodes_[middle];
    if (node.squaredDistanceToCorner(centre) <= squaredRadius) {
        return node.activeCount;
    }
    return (node.isActive && squaredDistance(centre, node.position) <= squaredRadius ? 1 : 0) +
           count(begin, middle, centre, squaredRadius) + count(middle + 1, end, centre, squaredRadius);
}

} // namespace swy::graph
