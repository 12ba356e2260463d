#pragma once

#include "engine/kinds/ovsf/plan.h"

// Valid plans that follow an earlier one as far as it still fits; the greedy rule mends the rest.
namespace swy::ovsf {

/// From a solution of any earlier state of the scenario, or from none.
[[nodiscard]] Assignment adapt(const Scenario& scenario, const Value& solution);

/// `assignment` with `placement` made in `step`.
[[nodiscard]] Assignment withPlacement(const Scenario& scenario, const Assignment& assignment, int step,
                                       Placement placement);

} // namespace swy::ovsf
