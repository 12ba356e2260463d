#pragma once

#include <utility>
#include <vector>

namespace swy::graph {

class ShortestPaths;

/// Usable both ways.
struct Edge {
    int from = 0;
    int to = 0;
    double length = 1;
};

/// An undirected graph on the nodes 0 to `nodeCount` - 1.
class Graph {
public:
    Graph(int nodeCount, std::vector<Edge> edges);

    [[nodiscard]] int nodeCount() const { return static_cast<int>(edgesAt_.size()); }
    [[nodiscard]] const std::vector<Edge>& edges() const { return edges_; }
    [[nodiscard]] const std::vector<int>& edgesAt(int node) const { return edgesAt_[node]; }
    [[nodiscard]] int across(int edge, int node) const { return edges_[edge].from + edges_[edge].to - node; }

    /// Infinite where there is no path.
    [[nodiscard]] std::vector<double> distancesFrom(int source) const;
    /// With their distances, the nearest first. Its time does not depend on the rest of the graph.
    [[nodiscard]] std::vector<std::pair<int, double>> nodesWithin(int source, double radius) const;
    /// The nodes from `source` to `target`; empty where there is no path.
    [[nodiscard]] std::vector<int> shortestPath(int source, int target) const;

private:
    [[nodiscard]] ShortestPaths pathsFrom(int source) const;

    std::vector<Edge> edges_;
    std::vector<std::vector<int>> edgesAt_;
};

} // namespace swy::graph
