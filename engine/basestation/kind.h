#pragma once

#include "engine/basestation/scenario.h"
#include "engine/core/kind.h"

namespace swy::basestation {

[[nodiscard]] const Kind& kind();

/// `problem` must be of this kind.
[[nodiscard]] const Scenario& scenarioOf(const Problem& problem);

} // namespace swy::basestation
