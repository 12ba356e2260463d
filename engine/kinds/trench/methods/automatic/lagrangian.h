#pragma once

#include "engine/kinds/trench/methods/shared/remainder.h"

namespace swy::trench {

/// What is left of the multi-commodity model once flows need not add up: each node chooses its feed and its server by
/// itself, but for the number of primaries.
struct Lagrangian {
    double constant = 0;
    std::vector<double> arcCosts{};
    std::vector<double> serverCosts{};

    /// Returns the bound, and removes from `remainder` what no plan below `cutoff` uses.
    double solve(const Network& network, Remainder& remainder, double cutoff) const;
};

/// Each forced site but a primary pays for a trench into it and its own cable there.
[[nodiscard]] double feedBound(const Network& network);

} // namespace swy::trench
