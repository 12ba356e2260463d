#pragma once

#include "engine/kinds/flow/methods/shared/network.h"

namespace swy::flow {

/// The commodities that have no path, or none in time.
[[nodiscard]] Diagnostics findLateCommodities(const Scenario& scenario, const Network& network);

/// For a network that has no solution with all links open: a cut that is too small, or else the links that are short.
/// `isScarce` says for each link whether more capacity on it would help.
[[nodiscard]] Diagnostic explainLackOfCapacity(const Scenario& scenario, const Network& network,
                                               const std::vector<bool>& isScarce);

} // namespace swy::flow
