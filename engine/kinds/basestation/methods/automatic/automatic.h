#pragma once

#include "engine/kinds/basestation/methods/shared/interference.h"

namespace swy::basestation {

void solveAutomatically(const Scenario& scenario, const SolveOptions& options, ScheduleReporter& reporter);

} // namespace swy::basestation
