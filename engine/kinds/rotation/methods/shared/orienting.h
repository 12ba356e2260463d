#pragma once

#include "engine/core/random.h"
#include "engine/kinds/rotation/methods/shared/draft.h"

namespace swy::rotation {

/// The same connections in the composition layer, with the order and orientation that their flips call for, as far as
/// the trips admit that.
[[nodiscard]] Draft oriented(const Draft& coarse, Random& random);

} // namespace swy::rotation
