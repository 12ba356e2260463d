#include "engine/graph/min_cost_flow.h"

#include <algorithm>
#include <cmath>
#include <lemon/network_simplex.h>
#include <lemon/static_graph.h>
#include <numeric>

namespace swy::graph {

std::optional<Flow> cheapestFlow(const std::vector<int>& supplies, const std::vector<FlowArc>& arcs) {
    using Network = lemon::StaticDigraph;
    if (std::all_of(supplies.begin(), supplies.end(), [](int supply) { return supply == 0; })) {
        return Flow{std::vector<int>(arcs.size())};
    }
    std::vector<int> order(arcs.size());
    std::iota(order.begin(), order.end(), 0);
    std::stable_sort(order.begin(), order.end(),
                     [&arcs](int one, int other) { return arcs[one].from < arcs[other].from; });
    std::vector<std::pair<int, int>> ends;
    double dearest = 1e-9;
    for (const int arc : order) {
        ends.emplace_back(arcs[arc].from, arcs[arc].to);
        dearest = std::max(dearest, arcs[arc].cost);
    }
    // A power of two, so that most costs stay exact; no path can overflow.
    const double scale = std::exp2(std::floor(std::log2(1e18 / dearest / static_cast<double>(supplies.size()))));
    Network network;
    network.build(static_cast<int>(supplies.size()), ends.begin(), ends.end());
    Network::ArcMap<std::int64_t> costs(network);
    Network::ArcMap<int> capacities(network);
    Network::NodeMap<int> balances(network);
    for (int place = 0; place < std::ssize(order); ++place) {
        // Rounding down keeps the optimum a lower bound.
        costs[Network::arc(place)] = static_cast<std::int64_t>(arcs[order[place]].cost * scale);
        capacities[Network::arc(place)] = arcs[order[place]].capacity;
    }
    for (int node = 0; node < std::ssize(supplies); ++node) {
        balances[Network::node(node)] = supplies[node];
    }
    using Simplex = lemon::NetworkSimplex<Network, int, std::int64_t>;
    Simplex simplex(network);
    if (simplex.costMap(costs).upperMap(capacities).supplyMap(balances).run() != Simplex::OPTIMAL) {
        return std::nullopt;
    }
    Flow flow{std::vector<int>(arcs.size()), simplex.totalCost<double>() / scale};
    for (int place = 0; place < std::ssize(order); ++place) {
        flow.amounts[order[place]] = simplex.flow(Network::arc(place));
    }
    return flow;
}

} // namespace swy::graph
