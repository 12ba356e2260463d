#include "engine/kinds/trench/methods/automatic/lagrangian.h"

#include "engine/graph/frontier.h"

#include <algorithm>
#include <cmath>

namespace swy::trench {
namespace {

/// The cheapest of what a node can be, as a primary and otherwise.
struct Options {
    double primary = unlimited;
    double fed = unlimited;
    double other = unlimited;
};

/// A plan's path from the root to an arc has one feed at each of its nodes, so their extra costs add up.
std::vector<double> extraCostsOfPaths(const Network& network, const std::vector<double>& extras) {
    std::vector<double> distances(network.nodeCount() + 1, unlimited);
    graph::Frontier frontier;
    for (frontier.emplace(distances[network.root()] = 0, network.root()); !frontier.empty();) {
        const auto [distance, node] = frontier.top();
        frontier.pop();
        for (const int arc : distance > distances[node] ? std::span<const int>() : network.arcsFrom(node)) {
            if (const int head = network.arcs()[arc].to; distance + extras[arc] < distances[head]) {
                frontier.emplace(distances[head] = distance + extras[arc], head);
            }
        }
    }
    return distances;
}

/// A price for being a primary, at which exactly `count` nodes choose to be; infinite if there is none.
double primaryPrice(std::vector<double> surcharges, int count) {
    std::sort(surcharges.begin(), surcharges.end());
    const double last = surcharges[count - 1];
    const double next = count < std::ssize(surcharges) ? surcharges[count] : unlimited;
    if (last == unlimited || next == -unlimited) {
        return unlimited;
    }
    const double finiteLast = std::isinf(last) ? std::min(next, 0.0) : last;
    return -(std::isinf(next) ? finiteLast : (finiteLast + next) / 2);
}

} // namespace

double Lagrangian::solve(const Network& network, Remainder& remainder, double cutoff) const {
    const auto serverCostAt = [&](int node) {
        const double optional = remainder.hasSite[node] != 0 ? std::min(0.0, serverCosts[node]) : 0;
        return network.site(node).isForced ? serverCosts[node] : optional;
    };
    std::vector<Options> options(network.nodeCount());
    for (int arc = 0; arc < network.arcCount(); ++arc) {
        const Network::Arc& own = network.arcs()[arc];
        double& least = own.link == none ? options[own.to].primary : options[own.to].fed;
        least = remainder.hasArc[arc] != 0 ? std::min(least, arcCosts[arc] + serverCostAt(own.to)) : least;
    }
    std::vector<double> surcharges;
    for (int node = 0; node < network.nodeCount(); ++node) {
        Options& own = options[node];
        own.other = network.site(node).isForced ? own.fed : std::min(0.0, own.fed);
        if (std::isinf(own.primary) && std::isinf(own.other)) {
            return unlimited;
        }
        surcharges.push_back(own.primary - own.other);
    }
    const double price = primaryPrice(std::move(surcharges), network.primaries());
    if (std::isinf(price)) {
        return unlimited;
    }
    double bound = constant - price * network.primaries();
    std::vector<double> chosen;
    for (const Options& own : options) {
        bound += chosen.emplace_back(std::min(own.primary + price, own.other));
    }

    std::vector<double> extras(network.arcCount(), unlimited);
    for (int arc = 0; arc < network.arcCount(); ++arc) {
        if (const Network::Arc& own = network.arcs()[arc]; remainder.hasArc[arc] != 0) {
            extras[arc] =
                std::max(0.0, arcCosts[arc] + serverCostAt(own.to) + (own.link == none ? price : 0) - chosen[own.to]);
        }
    }
    const std::vector<double> paths = extraCostsOfPaths(network, extras);
    for (int arc = 0; arc < network.arcCount(); ++arc) {
        remainder.hasArc[arc] = bound + paths[network.arcs()[arc].from] + extras[arc] < cutoff ? 1 : 0;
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
