#pragma once

#include "engine/kinds/freight/scenario.h"

namespace swy::freight {

/// The shipments and the locked trains that no plan can have, whatever the others do.
[[nodiscard]] Diagnostics findObstacles(const Scenario& scenario);

} // namespace swy::freight
