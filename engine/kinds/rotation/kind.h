#pragma once

#include "engine/core/kind.h"
#include "engine/kinds/rotation/scenario.h"

namespace swy::rotation {

[[nodiscard]] const Kind& kind();

/// `problem` must be of this kind.
[[nodiscard]] const Scenario& scenarioOf(const Problem& problem);

} // namespace swy::rotation
