#pragma once

#include "engine/kinds/trench/methods/shared/context.h"

namespace swy::trench {

/// Whether trenches are free and all servers forced, which is the p-median problem, and its distances fit into memory.
[[nodiscard]] bool isMedianProblem(const Network& network);

/// Branch and bound on the Lagrangian of the assignment rows, with swaps of primaries. It needs a plan to start from.
/// `shouldStop` gets the work done so far.
void solveMedians(Context& context, const std::function<bool(double)>& shouldStop);

} // namespace swy::trench
