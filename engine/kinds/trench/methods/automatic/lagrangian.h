#pragma once

#include "engine/kinds/trench/methods/shared/remainder.h"

namespace swy::trench {

/// What is left of the multi-commodity model once flows need not add up: each node chooses its feed and its server by
/// itself, but for the number of primaries. No plan costs less than the constant plus the costs here of its arcs and
/// servers, so the cheapest such choice is a bound.
struct Lagrangian {
    double constant = 0;
    /// The trench, less what flows gain from the arc; it may be negative.
    std::vector<double> arcCosts{};
    /// For each node. Only a node with a feed can have a server.
    std::vector<double> serverCosts{};

    /// Returns the bound, which is infinite if no plan is left, and removes from `remainder` what no plan below
    /// `cutoff` uses.
    double solve(const Network& network, Remainder& remainder, double cutoff) const;
};

/// Each forced site but a primary pays for a trench into it and its own cable there.
[[nodiscard]] double feedBound(const Network& network);

} // namespace swy::trench
