#pragma once

#include "engine/core/kind.h"
#include "engine/kinds/timetable/scenario.h"

namespace swy::timetable {

[[nodiscard]] const Kind& kind();

/// `problem` must be of this kind.
[[nodiscard]] const Scenario& scenarioOf(const Problem& problem);

} // namespace swy::timetable
