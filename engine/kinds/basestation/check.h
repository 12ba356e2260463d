#pragma once

#include "engine/core/plan.h"
#include "engine/kinds/basestation/plan.h"

namespace swy::basestation {

[[nodiscard]] Verdict check(const Scenario& scenario, const Schedule& schedule);

} // namespace swy::basestation
