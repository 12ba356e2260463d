#pragma once

#include <memory>
#include <span>
#include <vector>

namespace swy::graph {

/// One directed graph, for many cuts and flows under fractional capacities, on LEMON. Capacities count in units of
/// `resolution`, rounded up to at least one, and their sum must stay below 2^26.
class FlowNetwork {
public:
    struct Arc {
        int from = 0;
        int to = 0;
        double cost = 0;
    };

    struct Cut {
        double capacity = 0;
        /// For each node; as few as can be.
        std::vector<bool> isOnSinkSide{};
    };

    static constexpr double resolution = 0x1p-36;

    FlowNetwork(int nodeCount, const std::vector<Arc>& arcs);
    ~FlowNetwork();

    void setCapacities(std::span<const double> capacities);
    void setCapacity(int arc, double capacity);

    [[nodiscard]] Cut leastCut(int source, int sink);
    /// The dual solution of the cheapest flow: what one more unit would cost to each node, from 0 at the source to at
    /// most that of the sink. Empty if `amount` does not get through.
    [[nodiscard]] std::vector<double> potentials(int source, int sink, double amount);

private:
    struct State;
    std::unique_ptr<State> state_;
};

} // namespace swy::graph
