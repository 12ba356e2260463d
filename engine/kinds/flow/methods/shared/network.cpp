#include "engine/kinds/flow/methods/shared/network.h"

#include "engine/graph/frontier.h"

#include <algorithm>
#include <cmath>

namespace swy::flow {
namespace {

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
    std::erase_if(links_, [](const Link& link) { return link.from == link.to || link.capacity < 1e-9; });
    index();
    timesFrom_ = timesTo_ = unitCostsTo_ = std::vector<std::vector<double>>(leaving_.size());
    for (const Demand& demand : demands_) {
        if (timesFrom_[demand.from].empty()) {
            timesFrom_[demand.from] = distances(demand.from, false, &Link::time);
        }
        if (timesTo_[demand.to].empty()) {
            timesTo_[demand.to] = distances(demand.to, true, &Link::time);
            unitCostsTo_[demand.to] = distances(demand.to, true, &Link::unitCost);
        }
    }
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
        links_[link].capacity = std::min(links_[link].capacity, possibleLoads[link]);
    }
    std::erase_if(links_, [](const Link& link) { return link.capacity == 0; });
    index();
}

void Network::index() {
    leaving_ = entering_ = std::vector<std::vector<int>>(leaving_.size());
    for (int link = 0; link < linkCount(); ++link) {
        leaving_[links_[link].from].push_back(link);
        entering_[links_[link].to].push_back(link);
    }
}

std::vector<double> Network::distances(int source, bool isBackwards, double Link::*length) const {
    std::vector<double> found(leaving_.size(), unlimited);
    graph::Frontier queue;
    queue.emplace(found[source] = 0, source);
    while (!queue.empty()) {
        const auto [distance, node] = queue.top();
        queue.pop();
        if (distance > found[node]) {
            continue;
        }
        for (const int index : isBackwards ? entering_[node] : leaving_[node]) {
            const Link& link = links_[index];
            if (const int next = link.from + link.to - node; distance + link.*length < found[next]) {
                queue.emplace(found[next] = distance + link.*length, next);
            }
        }
    }
    return found;
}

bool Network::admits(const Demand& demand, const Link& link) const {
    return link.to != demand.from && link.from != demand.to &&
           isInTime(timesFrom_[demand.from][link.from] + link.time + timesTo_[demand.to][link.to], demand);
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
        cost += loads[index] > 0 ? link.fixedCost + loads[index] * link.unitCost : 0;
    }
    return cost;
}

Routes normalised(Routes routes, int demandCount) {
    std::erase_if(routes, [](const Route& route) { return route.share < 1e-8; });
    std::vector<double> sums(demandCount);
    for (const Route& route : routes) {
        sums[route.demand] += route.share;
    }
    for (Route& route : routes) {
        route.share /= sums[route.demand] > 1 - 1e-5 ? sums[route.demand] : 1;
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
        if (const double whole = std::round(path.quantity); std::abs(whole - path.quantity) < 1e-10 * path.quantity) {
            path.quantity = whole;
        }
        for (const int link : route.links) {
            design.isOpen[path.arcs.emplace_back(network.links()[link].origin)] = true;
        }
        design.paths.push_back(std::move(path));
    }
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
        if (route.demand != none && !sorted.empty() && sorted.front() != none &&
            std::adjacent_find(sorted.begin(), sorted.end()) == sorted.end()) {
            routes.push_back(std::move(route));
        }
    }
    return normalised(std::move(routes), network.demandCount());
}

} // namespace swy::flow
