#include "engine/graph/random_network.h"

#include "engine/core/random.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <numeric>

namespace swy::graph {
namespace {

/// Each node is joined to its nearest ones, and to the nearest before it, which connects them all.
std::vector<Edge> edgesBetween(const std::vector<Point>& places, int neighbours) {
    std::map<std::pair<int, int>, double> lengths;
    std::vector<int> order(places.size());
    for (int node = 0; node < std::ssize(places); ++node) {
        const auto distanceTo = [&](int other) {
            return std::ceil(std::hypot(places[node].x - places[other].x, places[node].y - places[other].y));
        };
        std::iota(order.begin(), order.end(), 0);
        std::stable_sort(order.begin(), order.end(),
                         [&](int one, int other) { return distanceTo(one) < distanceTo(other); });
        bool isJoined = node == 0;
        for (int rank = 1; rank < std::ssize(order) && (rank <= neighbours || !isJoined); ++rank) {
            if (const int other = order[rank]; rank <= neighbours || other < node) {
                lengths[std::minmax(node, other)] = distanceTo(other);
                isJoined = isJoined || other < node;
            }
        }
    }
    std::vector<Edge> edges;
    edges.reserve(lengths.size());
    for (const auto& [ends, length] : lengths) {
        edges.push_back({ends.first, ends.second, length});
    }
    return edges;
}

} // namespace

RandomNetwork randomNetwork(int nodeCount, int neighbours, double spacing, std::uint64_t seed) {
    Random random(seed);
    const int columns = static_cast<int>(std::ceil(std::sqrt(nodeCount * 1.3)));
    std::vector<Point> places;
    for (int node = 0; node < nodeCount; ++node) {
        const int row = node / columns;
        places.push_back({std::round(spacing * (node % columns + 0.7 * random.fraction())),
                          std::round(spacing * (row + 0.7 * random.fraction()))});
    }
    Graph graph(nodeCount, edgesBetween(places, neighbours));
    return {std::move(places), std::move(graph)};
}

} // namespace swy::graph
