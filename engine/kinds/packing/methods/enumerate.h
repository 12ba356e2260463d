#pragma once

#include "engine/kinds/packing/methods/shared/context.h"

namespace swy::packing {

/// Tries every full bin. More of a resource never costs a batch, so getting through them proves the best plan.
void enumerateAll(const Context& context);

} // namespace swy::packing
