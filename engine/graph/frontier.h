#pragma once

#include <functional>
#include <queue>
#include <vector>

namespace swy::graph {

/// Distances and nodes of a shortest path search, the nearest on top.
class Frontier
    : public std::priority_queue<std::pair<double, int>, std::vector<std::pair<double, int>>, std::greater<>> {
public:
    /// Keeps its memory.
    void clear() { c.clear(); }
};

} // namespace swy::graph
