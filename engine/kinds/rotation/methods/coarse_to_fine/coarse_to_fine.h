#pragma once

#include "engine/kinds/rotation/methods/shared/context.h"

namespace swy::rotation {

[[nodiscard]] Fields coarseToFineOptions();

/// The paper's column generation, and then CBC on its columns.
void solveCoarseToFine(const Context& context, const SolveOptions& options, RotationReporter& reporter);

} // namespace swy::rotation
