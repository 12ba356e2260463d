#pragma once

#include "engine/core/kind.h"
#include "engine/kinds/trench/scenario.h"

namespace swy::trench {

[[nodiscard]] const Kind& kind();

/// `problem` must be of this kind.
[[nodiscard]] const Scenario& scenarioOf(const Problem& problem);

} // namespace swy::trench
