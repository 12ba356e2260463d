#pragma once

#include "engine/core/kind.h"
#include "engine/kinds/flow/scenario.h"

namespace swy::flow {

[[nodiscard]] const Kind& kind();

/// `problem` must be of this kind.
[[nodiscard]] const Scenario& scenarioOf(const Problem& problem);

} // namespace swy::flow
