#include "engine/graph/graph.h"

#include "engine/graph/frontier.h"

#include <limits>
#include <unordered_map>

namespace swy::graph {

Graph::Graph(int nodeCount, std::vector<Edge> edges) : edges_(std::move(edges)), edgesAt_(nodeCount) {
    for (int edge = 0; edge < std::ssize(edges_); ++edge) {
        edgesAt_[edges_[edge].from].push_back(edge);
        edgesAt_[edges_[edge].to].push_back(edge);
    }
}

Graph::PathTree Graph::pathsFrom(int source) const {
    PathTree tree{std::vector(edgesAt_.size(), std::numeric_limits<double>::infinity()),
                  std::vector(edgesAt_.size(), -1)};
    Frontier frontier;
    tree.distances[source] = 0;
    for (frontier.emplace(0, source); !frontier.empty();) {
        const auto [distance, node] = frontier.top();
        frontier.pop();
        if (distance > tree.distances[node]) {
            continue;
        }
        for (const int edge : edgesAt_[node]) {
            if (const int other = across(edge, node); distance + edges_[edge].length < tree.distances[other]) {
                tree.distances[other] = distance + edges_[edge].length;
                tree.parents[other] = node;
                frontier.emplace(tree.distances[other], other);
            }
        }
    }
    return tree;
}

std::vector<double> Graph::distancesFrom(int source) const {
    return pathsFrom(source).distances;
}

std::vector<std::pair<int, double>> Graph::nodesWithin(int source, double radius) const {
    std::vector<std::pair<int, double>> found;
    std::unordered_map<int, double> distances{{source, 0}};
    Frontier frontier;
    for (frontier.emplace(0, source); !frontier.empty();) {
        const auto [distance, node] = frontier.top();
        frontier.pop();
        if (distance > distances[node]) {
            continue;
        }
        found.emplace_back(node, distance);
        for (const int edge : edgesAt_[node]) {
            if (const double further = distance + edges_[edge].length; further <= radius) {
                if (const auto [known, isNew] = distances.try_emplace(across(edge, node), further);
                    isNew || further < known->second) {
                    frontier.emplace(known->second = further, known->first);
                }
            }
        }
    }
    return found;
}

std::vector<int> Graph::shortestPath(int source, int target) const {
    const std::vector<int> parents = pathsFrom(target).parents;
    std::vector<int> path;
    for (int node = source; node >= 0; node = parents[node]) {
        path.push_back(node);
    }
    return path.back() == target ? path : std::vector<int>{};
}

} // namespace swy::graph
