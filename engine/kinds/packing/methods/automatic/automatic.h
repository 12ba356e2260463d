#pragma once

#include "engine/kinds/packing/methods/shared/context.h"

namespace swy::packing {

void solveAutomatically(const Context& context);

} // namespace swy::packing
