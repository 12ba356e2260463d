#include "engine/graph/flow_network.h"

#include "engine/graph/lemon_graph.h"
#include <algorithm>
#include <cstdint>
#include <lemon/network_simplex.h>
#include <lemon/preflow.h>

namespace swy::graph {

using Digraph = lemon::StaticDigraph;
using Amounts = Digraph::ArcMap<std::int64_t>;
using Simplex = lemon::NetworkSimplex<Digraph, std::int64_t, std::int64_t>;

struct FlowNetwork::State {
    State(int nodeCount, const std::vector<Arc>& arcs) : sorted(nodeCount, arcs, 1e17) {
        simplex.costMap(sorted.costs());
    }

    LemonGraph sorted;
    const Digraph& graph = sorted.digraph();
    Amounts capacities{graph};
    Simplex simplex{graph};
};

FlowNetwork::FlowNetwork(int nodeCount, const std::vector<Arc>& arcs)
    : state_(std::make_unique<State>(nodeCount, arcs)) {}

FlowNetwork::~FlowNetwork() = default;

void FlowNetwork::setCapacities(std::span<const double> capacities) {
    for (int arc = 0; arc < std::ssize(capacities); ++arc) {
        setCapacity(arc, capacities[arc]);
    }
}

void FlowNetwork::setCapacity(int arc, double capacity) {
    state_->capacities[state_->sorted.arc(arc)] = 1 + static_cast<std::int64_t>(std::max(0.0, capacity) / resolution);
}

FlowNetwork::Cut FlowNetwork::leastCut(int source, int sink) {
    lemon::Preflow<Digraph, Amounts> preflow(state_->graph, state_->capacities, Digraph::node(source),
                                             Digraph::node(sink));
    preflow.runMinCut();
    Cut cut{static_cast<double>(preflow.flowValue()) * resolution, std::vector<bool>(state_->graph.nodeNum())};
    cut.isOnSinkSide[sink] = true;
    const auto visit = [&cut](Digraph::Node node, std::vector<Digraph::Node>& open) {
        if (!cut.isOnSinkSide[Digraph::id(node)]) {
            cut.isOnSinkSide[Digraph::id(node)] = true;
            open.push_back(node);
        }
    };
    for (std::vector open{Digraph::node(sink)}; !open.empty();) {
        const Digraph::Node node = open.back();
        open.pop_back();
        for (Digraph::InArcIt arc(state_->graph, node); arc != lemon::INVALID; ++arc) {
            if (preflow.flow(arc) < state_->capacities[arc]) {
                visit(state_->graph.source(arc), open);
            }
        }
        for (Digraph::OutArcIt arc(state_->graph, node); arc != lemon::INVALID; ++arc) {
            if (preflow.flow(arc) > 0) {
                visit(state_->graph.target(arc), open);
            }
        }
    }
    return cut;
}

std::vector<double> FlowNetwork::potentials(int source, int sink, double amount) {
    Simplex& simplex = state_->simplex;
    simplex.upperMap(state_->capacities)
        .stSupply(Digraph::node(source), Digraph::node(sink), static_cast<std::int64_t>(amount / resolution));
    if (simplex.run() != Simplex::OPTIMAL) {
        return {};
    }
    const std::int64_t least = simplex.potential(Digraph::node(source));
    const std::int64_t most = std::max(least, simplex.potential(Digraph::node(sink)));
    std::vector<double> found(state_->graph.nodeNum());
    for (int node = 0; node < std::ssize(found); ++node) {
        found[node] = static_cast<double>(std::clamp(simplex.potential(Digraph::node(node)), least, most) - least) /
                      state_->sorted.costScale();
    }
    return found;
}

} // namespace swy::graph
