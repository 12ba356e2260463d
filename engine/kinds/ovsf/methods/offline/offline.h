#pragma once

#include "engine/core/reporter.h"
#include "engine/kinds/ovsf/plan.h"

namespace swy::ovsf {

/// The method `offline`. It improves on the reporter's best plan, which must exist.
void solveOffline(const Scenario& scenario, const SolveOptions& options, Reporter<Assignment>& reporter);

} // namespace swy::ovsf
