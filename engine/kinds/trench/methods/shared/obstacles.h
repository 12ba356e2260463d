#pragma once

#include "engine/kinds/trench/methods/shared/context.h"

namespace swy::trench {

/// Either shows that there is a plan, or names why there is none. After a stop it may do neither.
[[nodiscard]] std::optional<Footing> findFooting(const Scenario& scenario, const Network& network,
                                                 const std::function<bool()>& shouldStop, Diagnostics& obstacles);

} // namespace swy::trench
