#pragma once

#include "engine/kinds/packing/methods/shared/context.h"

namespace swy::packing {

// Both solve the FlowModel's LP and enlarge its bin, so their plans are mostly relaxed. The LP's value bounds the plans
// that keep to the size.

[[nodiscard]] Fields roundingOptions();
/// By 1 / (1 - ε), for at most 1 / ε times the fewest batches.
void roundByEpsilon(const Context& context);
/// By 2, for at most the fewest batches.
void roundByDoubling(const Context& context);

} // namespace swy::packing
