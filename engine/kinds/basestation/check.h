#pragma once

#include "engine/core/plan.h"
#include "engine/kinds/basestation/plan.h"

namespace swy::basestation {

/// The number of rounds, and every rule that `schedule` breaks.
[[nodiscard]] Verdict check(const Scenario& scenario, const Schedule& schedule);

} // namespace swy::basestation
