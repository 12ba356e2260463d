#pragma once

#include "engine/core/kind.h"
#include "engine/kinds/basestation/scenario.h"

namespace swy::basestation {

[[nodiscard]] const Kind& kind();

/// `problem` must be of this kind.
[[nodiscard]] const Scenario& scenarioOf(const Problem& problem);

} // namespace swy::basestation
