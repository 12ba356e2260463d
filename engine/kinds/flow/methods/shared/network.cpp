#include "engine/kinds/flow/methods/shared/network.h"

#include "engine/graph/shortest_paths.h"

#include <algorithm>
#include <cmath>

namespace swy::flow {
namespace {

/// Shares that sum to 1 but for this are scaled up. A demand that lacks more is really carried in part.
constexpr double shareSumTolerance = 1e-5;
// A quantity this near to a whole number is written as that: by this share, and by less than any amount that counts.
constexpr double wholeQuantityTolerance = 1e-10;
constexpr double mostQuantityRounding = tolerance / 10;

/// For each origin, the index of the item that was made from it, or `none`.
template <class Item>
std::vector<int> placesByOrigin(const std::vector<Item>& items, std::size_t originCount) {
    std::vector<int> places(originCount, none);
    for (int index = 0; index < std::ssize(items); ++index) {
        places[items[index].origin] = index;
    }
    return places;
}

} // namespace

Network::Network(const Scenario& scenario) : leaving_(scenario.nodes.size()) {
    for (int index = 0; index < std::ssize(scenario.arcs); ++index) {
        if (const Arc& arc = scenario.arcs[index]; arc.lock != Lock::Closed) {
            const double paid = arc.lock == Lock::Open ? arc.fixedCost : 0;
            paidCost_ += paid;
            links_.push_back({index, arc.from, arc.to, arc.capacity, arc.fixedCost - paid, arc.unitCost, arc.time});
        }
    }
    for (int index = 0; index < std::ssize(scenario.commodities); ++index) {
        // The checker takes less than this for nothing.
        if (const Commodity& commodity = scenario.commodities[index];
            commodity.from != commodity.to && commodity.quantity > tolerance) {
            demands_.push_back({index, commodity.from, commodity.to, commodity.quantity, commodity.maxTime});
        }
    }
    prepare();
}

Network::Network(int nodeCount, std::vector<Link> links, std::vector<Demand> demands, double paidCost)
    : links_(std::move(links)), demands_(std::move(demands)), paidCost_(paidCost), leaving_(nodeCount) {
    prepare();
}

void Network::prepare() {
    std::erase_if(links_, [](const Link& link) { return link.from == link.to || link.capacity < leastCapacity; });
    index();

    timesFrom_.resize(nodeCount());
    timesTo_.resize(nodeCount());
    unitCostsTo_.resize(nodeCount());
    for (const Demand& demand : demands_) {
        if (timesFrom_[demand.from].empty()) {
            timesFrom_[demand.from] = distances(demand.from, false, &Link::time);
        }
        if (timesTo_[demand.to].empty()) {
            timesTo_[demand.to] = distances(demand.to, true, &Link::time);
            unitCostsTo_[demand.to] = distances(demand.to, true, &Link::unitCost);
        }
    }

    // Less capacity makes the LP open a link further for the same load.
    std::vector<double> possibleLoads(links_.size());
    for (const Demand& demand : demands_) {
        for (int link = 0; link < linkCount(); ++link) {
            if (admits(demand, links_[link])) {
                possibleLoads[link] += demand.quantity;
                ++pairCount_;
            }
        }
    }
    for (int link = 0; link < linkCount(); ++link) {
        links_[link].givenCapacity = links_[link].capacity;
        links_[link].capacity = std::min(links_[link].capacity, possibleLoads[link]);
    }
    std::erase_if(links_, [](const Link& link) { return link.capacity == 0; });
    index();
}

void Network::index() {
    leaving_.assign(leaving_.size(), {});
    entering_.assign(leaving_.size(), {});
    for (int link = 0; link < linkCount(); ++link) {
        leaving_[links_[link].from].push_back(link);
        entering_[links_[link].to].push_back(link);
    }
}

std::vector<double> Network::distances(int source, bool isBackwards, double Link::*length) const {
    graph::ShortestPaths paths(nodeCount());
    paths.reach(source, 0);
    while (const std::optional<int> node = paths.settleNext()) {
        for (const int index : isBackwards ? entering_[*node] : leaving_[*node]) {
            const Link& link = links_[index];
            paths.reach(link.otherEnd(*node), paths.distance(*node) + link.*length);
        }
    }
    return paths.distances();
}

bool Network::admits(const Demand& demand, const Link& link) const {
    return link.to != demand.from && link.from != demand.to &&
           isInTime(timesFrom_[demand.from][link.from] + link.time + timesTo_[demand.to][link.to], demand);
}

bool Network::isPath(const Route& route) const {
    int here = demands_[route.demand].from;
    for (const int link : route.links) {
        if (links_[link].from != here) {
            return false;
        }
        here = links_[link].to;
    }
    return here == demands_[route.demand].to;
}

std::vector<double> Network::loadsOf(const Routes& routes) const {
    std::vector<double> loads(links_.size());
    for (const Route& route : routes) {
        for (const int link : route.links) {
            loads[link] += route.share * demands_[route.demand].quantity;
        }
    }
    return loads;
}

double Network::costOf(const Routes& routes) const {
    // With half of the checker's tolerances, so that it accepts whatever has a cost here.
    std::vector<double> shares(demands_.size());
    for (const Route& route : routes) {
        shares[route.demand] += route.share;
    }
    if (std::any_of(shares.begin(), shares.end(), [](double share) { return std::abs(share - 1) > tolerance / 2; })) {
        return unlimited;
    }

    const std::vector<double> loads = loadsOf(routes);
    double cost = paidCost_;
    for (int index = 0; index < linkCount(); ++index) {
        const Link& link = links_[index];
        if (loads[index] > link.capacity * (1 + tolerance / 2)) {
            return unlimited;
        }
        if (loads[index] > 0) {
            cost += link.fixedCost + loads[index] * link.unitCost;
        }
    }
    return cost;
}

Routes normalised(Routes routes, int demandCount) {
    std::erase_if(routes, [](const Route& route) { return route.share < leastShare; });
    std::vector<double> sums(demandCount);
    for (const Route& route : routes) {
        sums[route.demand] += route.share;
    }
    for (Route& route : routes) {
        if (sums[route.demand] > 1 - shareSumTolerance) {
            route.share /= sums[route.demand];
        }
    }
    return routes;
}

Design designOf(const Scenario& scenario, const Network& network, const Routes& routes) {
    Design design;
    for (const Arc& arc : scenario.arcs) {
        design.isOpen.push_back(arc.lock == Lock::Open);
    }
    for (const Route& route : routes) {
        const Demand& demand = network.demands()[route.demand];
        Path path{demand.origin, {}, route.share * demand.quantity};
        if (const double whole = std::round(path.quantity);
            std::abs(whole - path.quantity) < std::min(wholeQuantityTolerance * path.quantity, mostQuantityRounding)) {
            path.quantity = whole;
        }
        for (const int link : route.links) {
            const int arc = network.links()[link].origin;
            path.arcs.push_back(arc);
            design.isOpen[arc] = true;
        }
        design.paths.push_back(std::move(path));
    }

    // These have no demand, but the checker wants a path for them.
    for (int index = 0; index < std::ssize(scenario.commodities); ++index) {
        if (const Commodity& commodity = scenario.commodities[index];
            commodity.from == commodity.to && commodity.quantity > 0) {
            design.paths.push_back({index, {}, commodity.quantity});
        }
    }

    std::stable_sort(design.paths.begin(), design.paths.end(), [](const Path& one, const Path& other) {
        return std::pair(one.commodity, -one.quantity) < std::pair(other.commodity, -other.quantity);
    });
    return design;
}

Routes routesOf(const Scenario& scenario, const Network& network, const Design& design) {
    const std::vector<int> links = placesByOrigin(network.links(), scenario.arcs.size());
    const std::vector<int> demands = placesByOrigin(network.demands(), scenario.commodities.size());
    Routes routes;
    for (const Path& path : design.paths) {
        Route route{demands[path.commodity], {}, path.quantity / scenario.commodities[path.commodity].quantity};
        for (const int arc : path.arcs) {
            route.links.push_back(links[arc]);
        }

        std::vector<int> sorted = route.links;
        std::sort(sorted.begin(), sorted.end());
        const bool hasItsLinks = !sorted.empty() && sorted.front() != none;
        const bool repeatsLink = std::adjacent_find(sorted.begin(), sorted.end()) != sorted.end();
        if (route.demand != none && hasItsLinks && !repeatsLink) {
            routes.push_back(std::move(route));
        }
    }
    return normalised(std::move(routes), network.demandCount());
}

} // namespace swy::flow
