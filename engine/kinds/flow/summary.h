#pragma once

#include "engine/kinds/flow/check.h"

namespace swy::flow {

[[nodiscard]] std::vector<Figure> summarise(const Scenario& scenario, const Design& design);

} // namespace swy::flow
