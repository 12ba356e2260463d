#pragma once

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <lemon/static_graph.h>
#include <numeric>
#include <vector>

namespace swy::graph {

/// Arcs with `from`, `to` and `cost`, as LEMON wants them: by their tails, and with whole costs.
class LemonGraph {
public:
    using Digraph = lemon::StaticDigraph;
    using Costs = Digraph::ArcMap<std::int64_t>;

    /// No path will cost more than `mostCost` once scaled.
    template <class Arc>
    LemonGraph(int nodeCount, const std::vector<Arc>& arcs, double mostCost) : places_(arcs.size()) {
        std::vector<int> order(arcs.size());
        std::iota(order.begin(), order.end(), 0);
        std::stable_sort(order.begin(), order.end(),
                         [&arcs](int one, int other) { return arcs[one].from < arcs[other].from; });
        std::vector<std::pair<int, int>> ends;
        double dearest = 1e-9;
        for (const int arc : order) {
            places_[arc] = static_cast<int>(ends.size());
            ends.emplace_back(arcs[arc].from, arcs[arc].to);
            dearest = std::max(dearest, arcs[arc].cost);
        }
        digraph_.build(nodeCount, ends.begin(), ends.end());
        // A power of two, so that most costs stay exact.
        costScale_ = std::exp2(std::floor(std::log2(mostCost / dearest / nodeCount)));
        for (int index = 0; index < std::ssize(arcs); ++index) {
            // Rounding down keeps an optimum a lower bound.
            costs_[arc(index)] = static_cast<std::int64_t>(arcs[index].cost * costScale_);
        }
    }

    [[nodiscard]] const Digraph& digraph() const { return digraph_; }
    /// By its index among those given.
    [[nodiscard]] Digraph::Arc arc(int index) const { return Digraph::arc(places_[index]); }
    [[nodiscard]] const Costs& costs() const { return costs_; }
    [[nodiscard]] double costScale() const { return costScale_; }

private:
    std::vector<int> places_;
    Digraph digraph_;
    Costs costs_{digraph_};
    double costScale_ = 1;
};

} // namespace swy::graph
