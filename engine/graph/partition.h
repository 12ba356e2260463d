#pragma once

#include "engine/graph/graph.h"

namespace swy::graph {

/// For each node, its side of a light cut, by METIS. An edge's length is its weight. METIS tries to keep the greater
/// sum of `sizes` within `imbalance` times the other. It is safe to call from several threads.
[[nodiscard]] std::vector<bool> bisect(const Graph& graph, const std::vector<int>& sizes, double imbalance, int seed);

} // namespace swy::graph
