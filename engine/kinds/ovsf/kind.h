#pragma once

#include "engine/core/kind.h"
#include "engine/kinds/ovsf/scenario.h"

namespace swy::ovsf {

[[nodiscard]] const Kind& kind();

/// `problem` must be of this kind.
[[nodiscard]] const Scenario& scenarioOf(const Problem& problem);

} // namespace swy::ovsf
