#pragma once

#include "engine/basestation/plan.h"
#include "engine/core/plan.h"

namespace swy::basestation {

[[nodiscard]] Verdict check(const Scenario& scenario, const Schedule& schedule);

} // namespace swy::basestation
