#include "engine/graph/graph.h"

#include "engine/graph/shortest_paths.h"

namespace swy::graph {

Graph::Graph(int nodeCount, std::vector<Edge> edges) : edges_(std::move(edges)), edgesAt_(nodeCount) {
    for (int edge = 0; edge < std::ssize(edges_); ++edge) {
        edgesAt_[edges_[edge].from].push_back(edge);
        edgesAt_[edges_[edge].to].push_back(edge);
    }
}

ShortestPaths Graph::pathsFrom(int source) const {
    ShortestPaths paths(nodeCount());
    paths.reach(source, 0);
    while (const std::optional<int> node = paths.settleNext()) {
        for (const int edge : edgesAt_[*node]) {
            paths.reach(across(edge, *node), paths.distance(*node) + edges_[edge].length, edge);
        }
    }
    return paths;
}

std::vector<double> Graph::distancesFrom(int source) const {
    return pathsFrom(source).distances();
}

std::vector<std::pair<int, double>> Graph::nodesWithin(int source, double radius) const {
    // Callers ask this for every node, so the labels are allocated once for each thread.
    thread_local ShortestPaths paths(0);
    if (std::ssize(paths.distances()) < nodeCount()) {
        paths = ShortestPaths(nodeCount());
    }

    std::vector<std::pair<int, double>> found;
    paths.reach(source, 0);
    while (const std::optional<int> node = paths.settleNext()) {
        found.emplace_back(*node, paths.distance(*node));
        for (const int edge : edgesAt_[*node]) {
            if (const double further = paths.distance(*node) + edges_[edge].length; further <= radius) {
                paths.reach(across(edge, *node), further);
            }
        }
    }

    for (const auto& [node, distance] : found) {
        paths.forget(node);
    }
    return found;
}

std::vector<int> Graph::shortestPath(int source, int target) const {
    const ShortestPaths paths = pathsFrom(target);
    if (paths.distance(source) == ShortestPaths::unreached) {
        return {};
    }
    std::vector<int> path{source};
    while (path.back() != target) {
        path.push_back(across(paths.lastArc(path.back()), path.back()));
    }
    return path;
}

} // namespace swy::graph
