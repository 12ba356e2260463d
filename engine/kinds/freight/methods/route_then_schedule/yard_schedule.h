#pragma once

#include "engine/kinds/freight/plan.h"

#include <functional>

namespace swy::freight {

/// A valid plan for one hub, at the times on a grid that need the least yard space with no more engines; by CBC. The
/// plan stays as it is unless that is better.
[[nodiscard]] Trains withLeastYard(const Scenario& scenario, const Trains& trains,
                                   const std::function<bool()>& shouldStop);

} // namespace swy::freight
