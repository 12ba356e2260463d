#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <vector>

namespace swy::graph {

struct FlowArc {
    static constexpr int unlimited = 1 << 30;

    int from = 0;
    int to = 0;
    double cost = 0;
    int capacity = unlimited;
};

struct Flow {
    /// For each arc.
    std::vector<int> amounts;
    /// No flow costs less. The arcs' costs are rounded to whole numbers of a tiny unit, and this allows for that.
    double leastCost = 0;
};

/// By LEMON's network simplex. `supplies` must sum to 0, and no cost be negative. None if there is no such flow.
[[nodiscard]] std::optional<Flow> cheapestFlow(const std::vector<int>& supplies, const std::vector<FlowArc>& arcs);

/// Also none after a stop. The simplex method cannot be interrupted, so a large flow is left to end on its own thread.
[[nodiscard]] std::optional<Flow> cheapestFlow(std::vector<int> supplies, std::vector<FlowArc> arcs,
                                               const std::function<bool()>& shouldStop);

} // namespace swy::graph
