#pragma once

#include "engine/kinds/trench/scenario.h"

namespace swy::trench {

/// Of a client and a site. It limits memory.
inline constexpr std::size_t mostCoverPairs = 25'000'000;

/// For each node that is a client, the sites within the radius, the nearest first.
using Coverage = std::vector<std::vector<int>>;

/// Infinite unless both have a position.
[[nodiscard]] double straightDistance(const Node& one, const Node& other);

/// Throws InputError where the pairs are too many to hold.
[[nodiscard]] Coverage coverageOf(const Scenario& scenario);

} // namespace swy::trench
