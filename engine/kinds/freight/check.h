#pragma once

#include "engine/core/plan.h"
#include "engine/kinds/freight/assessment.h"

namespace swy::freight {

[[nodiscard]] Verdict check(const Scenario& scenario, const Trains& trains);

} // namespace swy::freight
