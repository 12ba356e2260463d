#pragma once

#include "engine/kinds/rotation/check.h"

namespace swy::rotation {

[[nodiscard]] std::vector<Figure> summarise(const Scenario& scenario, const Rotations& rotations);

} // namespace swy::rotation
