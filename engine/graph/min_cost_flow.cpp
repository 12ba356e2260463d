#include "engine/graph/min_cost_flow.h"

#include "engine/graph/lemon_graph.h"

#include <algorithm>
#include <future>
#include <lemon/network_simplex.h>
#include <thread>

namespace swy::graph {

std::optional<Flow> cheapestFlow(const std::vector<int>& supplies, const std::vector<FlowArc>& arcs) {
    using Network = lemon::StaticDigraph;
    if (std::all_of(supplies.begin(), supplies.end(), [](int supply) { return supply == 0; })) {
        return Flow{std::vector<int>(arcs.size())};
    }
    const LemonGraph graph(static_cast<int>(supplies.size()), arcs, 1e18);
    const Network& network = graph.digraph();
    Network::ArcMap<int> capacities(network);
    Network::NodeMap<int> balances(network);
    for (int arc = 0; arc < std::ssize(arcs); ++arc) {
        capacities[graph.arc(arc)] = arcs[arc].capacity;
    }
    for (int node = 0; node < std::ssize(supplies); ++node) {
        balances[Network::node(node)] = supplies[node];
    }
    using Transport = lemon::NetworkSimplex<Network, int, std::int64_t>;
    Transport simplex(network);
    if (simplex.costMap(graph.costs()).upperMap(capacities).supplyMap(balances).run() != Transport::OPTIMAL) {
        return std::nullopt;
    }
    Flow flow{std::vector<int>(arcs.size()), simplex.totalCost<double>() / graph.costScale()};
    for (int arc = 0; arc < std::ssize(arcs); ++arc) {
        flow.amounts[arc] = simplex.flow(graph.arc(arc));
    }
    return flow;
}

std::optional<Flow> cheapestFlow(std::vector<int> supplies, std::vector<FlowArc> arcs,
                                 const std::function<bool()>& shouldStop) {
    if (constexpr std::size_t mostQuickArcs = 100'000; arcs.size() <= mostQuickArcs) {
        return cheapestFlow(supplies, arcs);
    }
    std::packaged_task task(
        [supplies = std::move(supplies), arcs = std::move(arcs)] { return cheapestFlow(supplies, arcs); });
    std::future result = task.get_future();
    std::thread(std::move(task)).detach();
    while (result.wait_for(std::chrono::milliseconds(20)) != std::future_status::ready) {
        if (shouldStop()) {
            return std::nullopt;
        }
    }
    return result.get();
}

} // namespace swy::graph
