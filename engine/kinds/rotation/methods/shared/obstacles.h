#pragma once

#include "engine/kinds/rotation/methods/shared/context.h"

// Why no plan exists, in a planner's words. An empty result proves nothing.
namespace swy::rotation {

/// Trips that no composition fits, and locks that contradict each other.
[[nodiscard]] Diagnostics findImpossibleTrips(const Context& context);

/// Stations where vehicles must pile up or run out.
[[nodiscard]] Diagnostics findImbalance(const Context& context);

} // namespace swy::rotation
