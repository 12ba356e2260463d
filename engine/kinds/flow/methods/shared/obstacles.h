#pragma once

#include "engine/kinds/flow/methods/shared/master.h"

namespace swy::flow {

/// The commodities that have no path, or none in time.
[[nodiscard]] Diagnostics findLateCommodities(const Scenario& scenario, const Network& network);

/// For a master that has no solution with all links open: a cut that is too small, or else the links that are short.
[[nodiscard]] Diagnostic explainLackOfCapacity(const Scenario& scenario, const Network& network, const Master& master);

} // namespace swy::flow
