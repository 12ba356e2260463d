#pragma once

#include "engine/kinds/trench/check.h"

namespace swy::trench {

[[nodiscard]] std::vector<Figure> summarise(const Scenario& scenario, const Layout& layout);

} // namespace swy::trench
