#pragma once

#include "engine/kinds/packing/methods/shared/context.h"

namespace swy::packing {

// Each step moves the resource by a slot that then gives the fewest batches; ties go round-robin. They prove nothing.
void growGreedily(const Context& context);
void shrinkGreedily(const Context& context);

} // namespace swy::packing
