#pragma once

#include "engine/kinds/basestation/methods/shared/interference.h"

namespace swy::basestation {

/// Raises the bound to `rounds`, and names the users that force it.
void reportBottleneck(const Scenario& scenario, const std::vector<int>& users, int rounds, ScheduleReporter& reporter);

} // namespace swy::basestation
