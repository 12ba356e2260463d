#pragma once

#include "engine/core/random.h"
#include "engine/kinds/rotation/methods/shared/draft.h"

namespace swy::rotation {

/// A rotation that flips an odd number of times would bring its vehicle back the wrong way round. This mends such
/// rotations in a draft of the configuration layer: by exchanges that cost nothing, and then by the cheapest that do,
/// or by turnarounds. Some may be left.
void evenOutFlips(Draft& draft, Random& random, const std::function<bool()>& shouldStop);

} // namespace swy::rotation
