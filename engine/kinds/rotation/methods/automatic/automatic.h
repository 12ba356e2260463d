#pragma once

#include "engine/kinds/rotation/methods/shared/context.h"

namespace swy::rotation {

void solveAutomatically(const Context& context, const SolveOptions& options, RotationReporter& reporter);

} // namespace swy::rotation
