#pragma once

#include "engine/kinds/trench/methods/shared/context.h"

namespace swy::trench {

/// The paper's Algorithm 2: it takes the primaries that `guide` has most of, and then adds the server with the cheapest
/// path for each client that it can take. `guide` has a value from 0 to 1 for each arc; without one, the primaries are
/// spread out.
[[nodiscard]] Sketch construct(const Network& network, const Footing& footing, std::span<const double> guide = {});

} // namespace swy::trench
