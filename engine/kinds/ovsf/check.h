#pragma once

#include "engine/core/plan.h"
#include "engine/kinds/ovsf/plan.h"

namespace swy::ovsf {

/// The number of placements, and every rule that `assignment` breaks.
[[nodiscard]] Verdict check(const Scenario& scenario, const Assignment& assignment);

} // namespace swy::ovsf
