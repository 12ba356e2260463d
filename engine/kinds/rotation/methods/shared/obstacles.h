#pragma once

#include "engine/kinds/rotation/methods/shared/lane_programme.h"

// Why no plan exists, in a planner's words. An empty result proves nothing.
namespace swy::rotation {

/// Trips that no composition fits, and locks that contradict each other.
[[nodiscard]] Diagnostics findImpossibleTrips(const Context& context);

/// Stations where vehicles must pile up or run out.
[[nodiscard]] Diagnostics findImbalance(const Context& context);

/// For a programme that is proven to have no solution; never empty.
[[nodiscard]] Diagnostics describeShortfall(const Scenario& scenario, const LaneProgramme::Shortfall& shortfall);

} // namespace swy::rotation
