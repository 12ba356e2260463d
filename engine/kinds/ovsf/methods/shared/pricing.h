#pragma once

#include "engine/kinds/ovsf/methods/shared/clearing.h"

#include <algorithm>
#include <functional>

namespace swy::ovsf {

/// A price for an empty node of each level, and what follows when the demands are priced instead of required.
struct Pricing {
    std::vector<double> prices{};
    /// For each node, its codes less the price of all that emptying it gives; and the least for its subtree without
    /// emptying the node itself.
    std::vector<double> ifCleared{};
    std::vector<double> ifKept{};
    /// On the moves of any clearing.
    double bound = 0;

    [[nodiscard]] double best(int node) const { return node < 0 ? 0 : std::min(ifCleared[node], ifKept[node]); }
};

/// The best prices that a subgradient search finds, and the best clearing that it meets on the way.
[[nodiscard]] std::pair<Pricing, Clearing> priceLevels(const ClearingProblem& problem,
                                                       const std::function<bool()>& shouldStop);

} // namespace swy::ovsf
