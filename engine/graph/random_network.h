#pragma once

#include "engine/graph/graph.h"
#include "engine/graph/point.h"

#include <cstdint>

namespace swy::graph {

struct RandomNetwork {
    std::vector<Point> places;
    Graph graph;
};

/// Nodes about `spacing` apart, each joined to its nearest ones so that all are connected. Positions and lengths are
/// whole.
[[nodiscard]] RandomNetwork randomNetwork(int nodeCount, int neighbours, double spacing, std::uint64_t seed);

} // namespace swy::graph
