#pragma once

#include "engine/kinds/flow/methods/shared/network.h"
#include "engine/lp/wide.h"

namespace swy::flow {

/// Cheapest paths within a time limit, by label setting towards the destination. It keeps its memory between calls.
///
/// A node keeps each label that no other beats in both cost and time, so this is no plain shortest path search. Labels
/// are taken by their cost plus the least unit costs that are left, so the first to arrive is the cheapest.
template <class Cost>
class PathFinderIn {
public:
    /// A link costs the demand's quantity times `perUnit`, plus `flat`; neither is negative.
    struct Prices {
        std::span<const Cost> perUnit;
        std::span<const Cost> flat;
        /// `perUnit` is at least this multiple of the unit cost.
        double unitCostShare = 0;
    };

    explicit PathFinderIn(const Network& network) : network_(network) {}

    /// The cost of the cheapest path, or `ceiling` if none is below that.
    [[nodiscard]] Cost find(const Demand& demand, const Prices& prices, Cost ceiling);
    /// The path last found.
    [[nodiscard]] std::vector<int> links() const;

private:
    struct Label {
        Cost cost = 0;
        double time = 0;
        int node = 0;
        int link = none;
        int parent = none;
    };

    const Network& network_;
    std::vector<Label> labels_;
    /// The open labels, by their estimates.
    std::vector<std::pair<Cost, int>> heap_;
    /// For each node, of its settled labels. Later ones cost more, so they must be faster.
    std::vector<double> leastTimes_;
    /// For each node, the cost and time of its cheapest label.
    std::vector<std::pair<Cost, double>> cheapest_;
    int last_ = none;
};

extern template class PathFinderIn<double>;
extern template class PathFinderIn<lp::Wide>;

using PathFinder = PathFinderIn<double>;

} // namespace swy::flow
