#pragma once

#include "engine/graph/graph.h"
#include "engine/graph/point.h"

#include <optional>

namespace swy::graph {

/// Places the nodes that have no position in `given`, so that distances in the plane follow those in the graph. The
/// same input always gives the same drawing.
[[nodiscard]] std::vector<Point> layOut(const Graph& graph, const std::vector<std::optional<Point>>& given);

} // namespace swy::graph
