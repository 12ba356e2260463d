#pragma once

#include "engine/core/reporter.h"
#include "engine/kinds/ovsf/plan.h"

namespace swy::ovsf {

/// The method `auto`: `greedy` for a plan at once, then `exact`, and then `offline` from the better of the two.
void solveAutomatically(const Scenario& scenario, const SolveOptions& options, Reporter<Assignment>& reporter);

} // namespace swy::ovsf
