#pragma once

#include "engine/core/plan.h"
#include "engine/kinds/basestation/plan.h"

namespace swy::basestation {

[[nodiscard]] std::vector<Figure> summarise(const Scenario& scenario, const Schedule& schedule);

/// The length of a transmission, to four digits.
[[nodiscard]] double shownLength(const Scenario& scenario, const Transmission& transmission);

} // namespace swy::basestation
