#pragma once

#include "engine/kinds/trench/methods/shared/network.h"

namespace swy::trench {

/// Where cables are free and every node needs a server, an optimal plan by Kruskal's rule; else none. A plan must
/// exist.
[[nodiscard]] std::optional<Sketch> spanningForest(const Network& network);

} // namespace swy::trench
