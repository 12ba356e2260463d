#pragma once

#include "engine/core/kind.h"
#include "engine/kinds/packing/scenario.h"

namespace swy::packing {

[[nodiscard]] const Kind& kind();

/// `problem` must be of this kind.
[[nodiscard]] const Scenario& scenarioOf(const Problem& problem);

} // namespace swy::packing
