#pragma once

#include "engine/kinds/freight/methods/solvers.h"

namespace swy::freight {

/// A bound from full trains on shortest ways, and from the locked trains.
[[nodiscard]] double loadBound(const Scenario& scenario);

/// Branches on the relaxation until that is finished, or `share` of the time that is left has passed.
void raiseBound(const Scenario& scenario, const SolveOptions& options, double share, TrainReporter& reporter);

} // namespace swy::freight
