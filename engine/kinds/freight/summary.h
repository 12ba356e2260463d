#pragma once

#include "engine/kinds/freight/check.h"

namespace swy::freight {

[[nodiscard]] std::vector<Figure> summarise(const Scenario& scenario, const Trains& trains);

} // namespace swy::freight
