#pragma once

#include "engine/kinds/basestation/methods/shared/interference.h"

namespace swy::basestation {

/// The method `one-round`: offers a single round for all users, or proves that there is none.
void testOneRound(const Scenario& scenario, const SolveOptions& options, ScheduleReporter& reporter);

} // namespace swy::basestation
