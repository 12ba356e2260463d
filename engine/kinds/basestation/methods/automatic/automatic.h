#pragma once

#include "engine/kinds/basestation/methods/shared/interference.h"

namespace swy::basestation {

/// The method `auto`: a greedy schedule at once, then a local search from above and proofs from below.
void solveAutomatically(const Scenario& scenario, const SolveOptions& options, ScheduleReporter& reporter);

} // namespace swy::basestation
