#pragma once

#include "engine/core/kind.h"
#include "engine/kinds/freight/scenario.h"

namespace swy::freight {

[[nodiscard]] const Kind& kind();

/// `problem` must be of this kind.
[[nodiscard]] const Scenario& scenarioOf(const Problem& problem);

} // namespace swy::freight
