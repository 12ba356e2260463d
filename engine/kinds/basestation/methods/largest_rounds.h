#pragma once

#include "engine/kinds/basestation/methods/shared/interference.h"

namespace swy::basestation {

/// The rule max-independent-set: each round serves as many of the users left as it can.
void serveByLargestRounds(const Scenario& scenario, const SolveOptions& options, ScheduleReporter& reporter);

} // namespace swy::basestation
