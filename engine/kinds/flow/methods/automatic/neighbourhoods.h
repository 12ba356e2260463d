#pragma once

#include "engine/core/random.h"
#include "engine/kinds/flow/methods/shared/scaling.h"

namespace swy::flow {

/// Improves the incumbent by branch and price on a part of the network. A part grows while it is solved to the end.
class NeighbourhoodSearch {
public:
    NeighbourhoodSearch(Incumbent& incumbent, Router& router, std::uint64_t seed);

    /// For each link, how far a good LP solution opens it.
    void follow(std::vector<double> promise) { promise_ = std::move(promise); }

    /// Needs an incumbent. Returns whether it became better.
    bool step();
    [[nodiscard]] double effort() const { return ofDemands_.effort + ofLinks_.effort; }

private:
    /// How one sort of neighbourhood has fared.
    struct Sort {
        /// How many demands, or links, it frees.
        double size = 0;
        double effort = 0;
        /// One more than it had, to divide by.
        double successes = 1;
    };

    /// For each node, when a random walk over the links in use reaches it; the number of nodes if it does not.
    [[nodiscard]] std::vector<double> rankNodes(const std::vector<double>& loads);

    /// All links, the nearest to a random one first.
    [[nodiscard]] std::vector<int> linksAround(const std::vector<double>& loads);
    /// A few demands that share links choose anew, and the others stay as they are.
    [[nodiscard]] Network withFreeDemands(const Routes& routes, int count, Routes& kept);
    /// A few links may open or close, and all demands choose anew.
    [[nodiscard]] Network withFreeLinks(const Routes& routes, int count);

    Incumbent& incumbent_;
    const Network& network_;
    Router& router_;
    std::vector<double> promise_;
    Random random_;
    Sort ofDemands_;
    Sort ofLinks_;
};

} // namespace swy::flow
