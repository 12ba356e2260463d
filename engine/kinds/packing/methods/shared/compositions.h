#pragma once

#include "engine/kinds/packing/methods/shared/sequence.h"

#include <functional>

namespace swy::packing {

/// Visits each vector from `lower` to `upper` that adds up to `total`, in constant amortised time, until `visit`
/// returns false. Returns whether it got through.
bool forEachComposition(const Amounts& lower, const Amounts& upper, Amount total,
                        const std::function<bool(const Amounts&)>& visit);

} // namespace swy::packing
