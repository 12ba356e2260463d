#pragma once

#include "engine/kinds/packing/check.h"

namespace swy::packing {

[[nodiscard]] std::vector<Figure> summarise(const Scenario& scenario, const Packing& packing);

} // namespace swy::packing
