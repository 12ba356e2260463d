#pragma once

#include "engine/kinds/rotation/methods/automatic/lane_programme.h"

namespace swy::rotation {

/// Why a programme that is proven to have no solution has none, in a planner's words; never empty.
[[nodiscard]] Diagnostics describeShortfall(const Scenario& scenario, const LaneProgramme::Shortfall& shortfall);

} // namespace swy::rotation
