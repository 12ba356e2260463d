#pragma once

#include "engine/kinds/packing/methods/shared/context.h"

namespace swy::packing {

[[nodiscard]] Fields mipOptions();

/// CBC on the FlowModel, whose bounds hold for all plans.
void solveByMip(const Context& context);

} // namespace swy::packing
