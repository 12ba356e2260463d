#pragma once

#include "engine/kinds/trench/methods/shared/context.h"

// The entry of each method, and its options. They are called only once a plan is known to exist.
namespace swy::trench {

void solveAutomatically(Context& context, const SolveOptions& options);

[[nodiscard]] Fields bendersOptions();
void solveByBenders(Context& context, const SolveOptions& options);

[[nodiscard]] Fields heuristicOptions();
void runHeuristic(Context& context, const SolveOptions& options);

void solveMultiCommodity(Context& context, const SolveOptions& options);
void solveSingleCommodity(Context& context, const SolveOptions& options);

} // namespace swy::trench
