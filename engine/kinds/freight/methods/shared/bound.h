#pragma once

#include "engine/kinds/freight/methods/solvers.h"

namespace swy::freight {

/// Branches on the relaxation until that is finished, or `share` of the time that is left has passed.
void raiseBound(const Scenario& scenario, const SolveOptions& options, double share, TrainReporter& reporter);

} // namespace swy::freight
