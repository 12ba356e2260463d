#include "engine/kinds/trench/methods/automatic/spanning.h"

#include "engine/graph/disjoint_sets.h"

#include <algorithm>
#include <numeric>

namespace swy::trench {
namespace {

/// Turns the links that are taken away from the primaries.
Sketch oriented(const Network& network, const std::vector<bool>& isTaken, std::vector<int> open) {
    Sketch sketch{std::vector<int>(network.nodeCount(), none)};
    for (const int primary : open) {
        sketch.feeds[primary] = network.rootArc(primary);
    }
    while (!open.empty()) {
        const int node = open.back();
        open.pop_back();
        for (const int index : network.arcsFrom(node)) {
            const Network::Arc& arc = network.arcs()[index];
            if ((isTaken[index] || (arc.reverse != none && isTaken[arc.reverse])) && sketch.feeds[arc.to] == none) {
                sketch.feeds[open.emplace_back(arc.to)] = index;
            }
        }
    }
    return sketch;
}

} // namespace

// The forests that leave enough trees with a primary site form a matroid, once the locked primaries count as one node.
std::optional<Sketch> spanningForest(const Network& network) {
    const std::vector<Network::Arc>& arcs = network.arcs();
    graph::DisjointSets trees(network.nodeCount());
    std::vector<int> sites(network.nodeCount(), none);
    std::vector<int> primaries;
    for (int node = 0; node < network.nodeCount(); ++node) {
        if (!network.site(node).isForced) {
            return std::nullopt;
        }
        if (network.isLockedPrimary(node)) {
            primaries.push_back(node);
            trees.join(node, primaries.front());
        }
        if (network.rootArc(node) != none) {
            sites[trees.find(node)] = node;
        }
    }
    if (!network.clients().empty() ||
        std::any_of(arcs.begin(), arcs.end(), [](const Network::Arc& arc) { return arc.cable > 0; })) {
        return std::nullopt;
    }
    std::vector<int> order(arcs.size());
    std::iota(order.begin(), order.end(), 0);
    std::erase_if(order, [&arcs](int arc) { return arcs[arc].link == none; });
    std::stable_sort(order.begin(), order.end(),
                     [&arcs](int one, int other) { return arcs[one].trench < arcs[other].trench; });
    auto spareSites = std::ssize(network.arcsFrom(network.root())) - network.primaries();
    std::vector<bool> isTaken(arcs.size());
    for (const int arc : order) {
        const int one = sites[trees.find(arcs[arc].from)];
        const int other = sites[trees.find(arcs[arc].to)];
        const bool costsSite = one != none && other != none;
        if ((!costsSite || spareSites > 0) && trees.join(arcs[arc].from, arcs[arc].to)) {
            isTaken[arc] = true;
            spareSites -= costsSite ? 1 : 0;
            sites[trees.find(arcs[arc].to)] =
                one == none || (other != none && network.isLockedPrimary(other)) ? other : one;
        }
    }
    for (int node = 0; node < network.nodeCount(); ++node) {
        if (trees.find(node) == node && !network.isLockedPrimary(sites[node])) {
            primaries.push_back(sites[node]);
        }
    }
    return oriented(network, isTaken, primaries);
}

} // namespace swy::trench
