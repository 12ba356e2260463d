#include "engine/kinds/trench/methods/automatic/lagrangian.h"

#include "engine/graph/shortest_paths.h"

#include <algorithm>
#include <cmath>

namespace swy::trench {
namespace {

/// The cheapest of what a node can be, each with the best choice for its server.
struct NodeOptions {
    double primary = unlimited;
    /// Fed by a street or, unless it is forced, left out of the plan.
    double other = unlimited;
};

/// For each arc, its cost together with the best choice for the server at its head; infinite outside the remainder.
std::vector<double> costsOfFeeds(const Lagrangian& lagrangian, const Network& network, const Remainder& remainder) {
    std::vector<double> costs(network.arcCount(), unlimited);
    for (int arc = 0; arc < network.arcCount(); ++arc) {
        if (remainder.hasArc[arc] == 0) {
            continue;
        }

        const int head = network.arcs()[arc].to;
        costs[arc] = lagrangian.arcCosts[arc];
        if (network.site(head).isForced) {
            costs[arc] += lagrangian.serverCosts[head];
        } else if (remainder.hasSite[head] != 0) {
            costs[arc] += std::min(0.0, lagrangian.serverCosts[head]);
        }
    }
    return costs;
}

NodeOptions optionsAt(const Network& network, int node, const std::vector<double>& feedCosts) {
    NodeOptions options;
    if (const int arc = network.rootArc(node); arc != none) {
        options.primary = feedCosts[arc];
    }
    for (int arc = network.firstStreetInto(node); arc < network.firstInto(node + 1); ++arc) {
        options.other = std::min(options.other, feedCosts[arc]);
    }
    if (!network.site(node).isForced) {
        options.other = std::min(0.0, options.other);
    }
    return options;
}

/// A price for being a primary, at which exactly `count` nodes choose to be; infinite if there is none. A surcharge is
/// what a node costs more as a primary: infinite if it cannot be one, and minus infinite if it must.
double primaryPrice(std::vector<double> surcharges, int count) {
    std::sort(surcharges.begin(), surcharges.end());
    const double lastChosen = surcharges[count - 1];
    const double firstLeftOut = count < std::ssize(surcharges) ? surcharges[count] : unlimited;
    if (lastChosen == unlimited || firstLeftOut == -unlimited) {
        return unlimited;
    }

    // Any price between the two gives the same bound. The middle leaves extra costs on both sides.
    const double low = std::isinf(lastChosen) ? std::min(firstLeftOut, 0.0) : lastChosen;
    if (std::isinf(firstLeftOut)) {
        return -low;
    }
    return -((low + firstLeftOut) / 2);
}

/// A plan's path from the root to a node has one feed at each of its nodes, so their extra costs add up.
std::vector<double> extraCostsOfPaths(const Network& network, const std::vector<double>& extras) {
    graph::ShortestPaths paths(network.nodeCount() + 1);
    paths.reach(network.root(), 0);
    while (const std::optional<int> node = paths.settleNext()) {
        for (const int arc : network.arcsFrom(*node)) {
            paths.reach(network.arcs()[arc].to, paths.distance(*node) + extras[arc]);
        }
    }
    return paths.distances();
}

} // namespace

double Lagrangian::solve(const Network& network, Remainder& remainder, double cutoff) const {
    const std::vector<double> feedCosts = costsOfFeeds(*this, network, remainder);
    std::vector<NodeOptions> options;
    std::vector<double> surcharges;
    for (int node = 0; node < network.nodeCount(); ++node) {
        const NodeOptions own = optionsAt(network, node, feedCosts);
        if (std::isinf(own.primary) && std::isinf(own.other)) {
            return unlimited;
        }
        options.push_back(own);
        surcharges.push_back(own.primary - own.other);
    }

    // With a price on primaries, each node chooses alone.
    const double price = primaryPrice(std::move(surcharges), network.primaries());
    if (std::isinf(price)) {
        return unlimited;
    }
    double bound = constant - price * network.primaries();
    std::vector<double> chosenCosts;
    for (const NodeOptions& own : options) {
        chosenCosts.push_back(std::min(own.primary + price, own.other));
        bound += chosenCosts.back();
    }

    // An arc's extra cost is by how much the bound rises if its head must choose it.
    std::vector<double> extras(network.arcCount(), unlimited);
    for (int arc = 0; arc < network.arcCount(); ++arc) {
        if (const Network::Arc& own = network.arcs()[arc]; remainder.hasArc[arc] != 0) {
            extras[arc] = std::max(0.0, feedCosts[arc] + (own.isFromRoot() ? price : 0) - chosenCosts[own.to]);
        }
    }

    // A plan with an arc or a server also has a path to it.
    const std::vector<double> paths = extraCostsOfPaths(network, extras);
    for (int arc = 0; arc < network.arcCount(); ++arc) {
        if (bound + paths[network.arcs()[arc].from] + extras[arc] >= cutoff) {
            remainder.hasArc[arc] = 0;
        }
    }
    for (int node = 0; node < network.nodeCount(); ++node) {
        const bool isTooDear = bound + paths[node] + std::max(0.0, serverCosts[node]) >= cutoff;
        if (isTooDear && !network.site(node).isForced) {
            remainder.hasSite[node] = 0;
        }
    }
    return bound;
}

double feedBound(const Network& network) {
    Lagrangian lagrangian{.serverCosts = std::vector<double>(network.nodeCount())};
    for (const Network::Arc& arc : network.arcs()) {
        lagrangian.arcCosts.push_back(arc.trench + arc.cable);
    }

    Remainder remainder(network);
    return lagrangian.solve(network, remainder, unlimited);
}

} // namespace swy::trench
