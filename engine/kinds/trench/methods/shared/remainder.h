#pragma once

#include "engine/kinds/trench/methods/shared/network.h"

namespace swy::trench {

/// The arcs and sites that a better plan may still use.
struct Remainder {
    /// All arcs and all useful sites.
    explicit Remainder(const Network& network);

    /// Removes each arc that one or two others replace at no more cost, whatever the number of cables.
    void removeDominatedArcs(const Network& network);
    /// Removes each site whose only way in is from a site that covers all its clients and has room for them.
    void removeDominatedSites(const Network& network);

    // Flags for each arc and each node.
    std::vector<char> hasArc;
    std::vector<char> hasSite;
};

} // namespace swy::trench
