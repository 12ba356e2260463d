#pragma once

#include "engine/core/assertion.h"
#include "engine/graph/frontier.h"

#include <limits>
#include <optional>

namespace swy::graph {

/// Dijkstra's search on any graph. The caller lists the arcs, so it needs no copy of the graph and may filter and price
/// them as it goes:
///
///     paths.reach(source, 0);
///     while (const std::optional<int> node = paths.settleNext()) {
///         for (const Arc& arc : arcsFrom(*node)) {
///             paths.reach(arc.to, paths.distance(*node) + arc.length, arc.index);
///         }
///     }
///
/// No length may be negative. Ties go to the lower node, and to the path that was found first. A search that has ended
/// may be continued from nodes that are reached anew at a smaller distance.
class ShortestPaths {
public:
    static constexpr int noArc = -1;
    static constexpr double unreached = std::numeric_limits<double>::infinity();

    explicit ShortestPaths(int nodeCount) : distances_(nodeCount, unreached), lastArcs_(nodeCount, noArc) {}

    /// Keeps the path if it is the shortest to `node` so far, and says whether it is.
    bool reach(int node, double distance, int lastArc = noArc) {
        if (distance >= distances_[node]) {
            return false;
        }
        SWY_ASSERT(distance < unreached);
        distances_[node] = distance;
        lastArcs_[node] = lastArc;
        frontier_.emplace(distance, node);
        return true;
    }

    /// The nearest node whose arcs have not been followed from its present distance; none when the search has ended.
    [[nodiscard]] std::optional<int> settleNext() {
        while (!frontier_.empty()) {
            const auto [distance, node] = frontier_.top();
            frontier_.pop();
            if (distance == distances_[node]) {
                return node;
            }
        }
        return std::nullopt;
    }

    /// Makes a node unreached again. Doing so for the nodes that a search has met prepares the next one, in a time that
    /// does not depend on the rest of the graph.
    void forget(int node) {
        distances_[node] = unreached;
        lastArcs_[node] = noArc;
    }

    [[nodiscard]] double distance(int node) const { return distances_[node]; }
    /// As given to `reach`.
    [[nodiscard]] int lastArc(int node) const { return lastArcs_[node]; }
    [[nodiscard]] const std::vector<double>& distances() const { return distances_; }
    [[nodiscard]] const std::vector<int>& lastArcs() const { return lastArcs_; }

private:
    std::vector<double> distances_;
    std::vector<int> lastArcs_;
    Frontier frontier_;
};

} // namespace swy::graph
