#pragma once

#include "engine/kinds/flow/plan.h"

#include <functional>

namespace swy::flow {

/// The cheapest paths over exactly these arcs, whatever their locks. Where they do not suffice, as much is carried as
/// can be. None after a stop.
[[nodiscard]] std::optional<Design> rerouted(const Scenario& scenario, const std::vector<bool>& isOpen,
                                             const std::function<bool()>& shouldStop);

} // namespace swy::flow
