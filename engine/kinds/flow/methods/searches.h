#pragma once

#include "engine/kinds/flow/methods/shared/context.h"

namespace swy::flow {

// Each takes a context whose scenario is known to have a plan.

void solveAutomatically(Context& context, const SolveOptions& options);

[[nodiscard]] Fields branchAndPriceOptions();
void branchAndPrice(Context& context, const SolveOptions& options);

[[nodiscard]] Fields explicitPathOptions();
void solveExplicitPath(Context& context, const SolveOptions& options);

[[nodiscard]] Fields timeIndexedOptions();
void solveTimeIndexed(Context& context, const SolveOptions& options);

} // namespace swy::flow
