// Kruskal's rule is exact here because the forests that leave enough trees with a primary site form a matroid, once the
// locked primaries count as one node.

#include "engine/kinds/trench/methods/automatic/spanning.h"

#include "engine/core/assertion.h"
#include "engine/graph/disjoint_sets.h"

#include <algorithm>

namespace swy::trench {
namespace {

bool isSpanningProblem(const Network& network) {
    for (int node = 0; node < network.nodeCount(); ++node) {
        if (!network.site(node).isForced) {
            return false;
        }
    }
    const auto hasCableCost = [](const Network::Arc& arc) { return arc.cable > 0; };
    return network.clients().empty() && std::none_of(network.arcs().begin(), network.arcs().end(), hasCableCost);
}

std::vector<int> streetsByTrenchCost(const Network& network) {
    const std::vector<Network::Arc>& arcs = network.arcs();
    std::vector<int> order;
    for (int arc = 0; arc < network.arcCount(); ++arc) {
        if (!arcs[arc].isFromRoot()) {
            order.push_back(arc);
        }
    }
    std::stable_sort(order.begin(), order.end(),
                     [&arcs](int one, int other) { return arcs[one].trench < arcs[other].trench; });
    return order;
}

/// Of the primary sites of two trees that are joined, either of which may be `none`.
int siteThatStays(const Network& network, int one, int other) {
    const bool isOtherLocked = other != none && network.isLockedPrimary(other);
    return one == none || isOtherLocked ? other : one;
}

/// Turns the links that are taken away from the primaries.
Sketch oriented(const Network& network, const std::vector<bool>& isTaken, const std::vector<int>& primaries) {
    Sketch sketch{std::vector<int>(network.nodeCount(), none)};
    for (const int primary : primaries) {
        sketch.feeds[primary] = network.rootArc(primary);
    }

    std::vector<int> open = primaries;
    while (!open.empty()) {
        const int node = open.back();
        open.pop_back();
        for (const int index : network.arcsFrom(node)) {
            const Network::Arc& arc = network.arcs()[index];
            const bool isLinkTaken = isTaken[index] || (arc.reverse != none && isTaken[arc.reverse]);
            if (isLinkTaken && sketch.feeds[arc.to] == none) {
                sketch.feeds[arc.to] = index;
                open.push_back(arc.to);
            }
        }
    }
    return sketch;
}

} // namespace

std::optional<Sketch> spanningForest(const Network& network) {
    if (!isSpanningProblem(network)) {
        return std::nullopt;
    }

    graph::DisjointSets trees(network.nodeCount());
    // At the node that stands for a tree, the site that will be its primary.
    std::vector<int> sites(network.nodeCount(), none);
    std::vector<int> primaries;
    for (int node = 0; node < network.nodeCount(); ++node) {
        if (network.isLockedPrimary(node)) {
            primaries.push_back(node);
            trees.join(node, primaries.front());
        }
        if (network.rootArc(node) != none) {
            sites[trees.find(node)] = node;
        }
    }

    // Joining two trees that both have a site gives one up, which only so many can do.
    auto spareSites = std::ssize(network.arcsFrom(network.root())) - network.primaries();
    std::vector<bool> isTaken(network.arcCount());
    for (const int index : streetsByTrenchCost(network)) {
        const Network::Arc& arc = network.arcs()[index];
        const int one = sites[trees.find(arc.from)];
        const int other = sites[trees.find(arc.to)];
        const bool costsSite = one != none && other != none;
        if ((costsSite && spareSites <= 0) || !trees.join(arc.from, arc.to)) {
            continue;
        }

        isTaken[index] = true;
        sites[trees.find(arc.to)] = siteThatStays(network, one, other);
        if (costsSite) {
            --spareSites;
        }
    }

    for (int node = 0; node < network.nodeCount(); ++node) {
        if (trees.find(node) == node && !network.isLockedPrimary(sites[node])) {
            primaries.push_back(sites[node]);
        }
    }
    SWY_ASSERT(std::ssize(primaries) == network.primaries());
    return oriented(network, isTaken, primaries);
}

} // namespace swy::trench
