#include "engine/kinds/flow/methods/automatic/neighbourhoods.h"

#include "engine/kinds/flow/methods/shared/brancher.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace swy::flow {

NeighbourhoodSearch::NeighbourhoodSearch(Incumbent& incumbent, Router& router, std::uint64_t seed)
    : incumbent_(incumbent), network_(incumbent.network()), router_(router), promise_(network_.linkCount(), 0.1),
      random_(seed) {}

std::vector<int> NeighbourhoodSearch::linksAround(const std::vector<double>& loads) {
    // Nodes are ranked by a random walk over the links in use.
    std::vector<double> ranks(network_.nodeCount(), network_.nodeCount());
    std::vector<int> reached{network_.links()[random_.below(network_.links().size())].from};
    ranks[reached.front()] = 0;
    for (int attempt = 0; attempt < 20 * network_.nodeCount(); ++attempt) {
        const int node = reached[random_.below(reached.size())];
        const std::vector<int>& links = attempt % 2 == 0 ? network_.leaving(node) : network_.entering(node);
        const int link = links.empty() ? none : links[random_.below(links.size())];
        const int next = link == none ? node : network_.links()[link].from + network_.links()[link].to - node;
        if (ranks[next] == network_.nodeCount() && loads[link] > 0) {
            ranks[next] = static_cast<double>(reached.size());
            reached.push_back(next);
        }
    }
    std::vector<double> keys;
    for (int link = 0; link < network_.linkCount(); ++link) {
        const auto [nearer, farther] =
            std::minmax(ranks[network_.links()[link].from], ranks[network_.links()[link].to]);
        // Links on which the plan and the LP disagree come sooner.
        const double doubt = loads[link] > 0 ? 1.3 - promise_[link] : 0.08 + 2 * promise_[link];
        keys.push_back((1 + nearer + 0.3 * farther) * (0.2 + random_.fraction()) / doubt);
    }
    std::vector<int> order(keys.size());
    std::iota(order.begin(), order.end(), 0);
    std::sort(order.begin(), order.end(), [&keys](int one, int other) { return keys[one] < keys[other]; });
    return order;
}

Network NeighbourhoodSearch::withFreeDemands(const Routes& routes, int count, Routes& kept) {
    std::vector<std::vector<int>> users(network_.linkCount());
    for (const Route& route : routes) {
        for (const int link : route.links) {
            users[link].push_back(route.demand);
        }
    }
    std::vector<bool> isFree(network_.demandCount());
    std::vector<Demand> demands;
    for (const int link : linksAround(network_.loadsOf(routes))) {
        const bool hasRoom = std::ssize(demands) < count;
        for (const int demand : users[link]) {
            if (hasRoom && !isFree[demand]) {
                isFree[demand] = true;
                demands.emplace_back(network_.demands()[demand]).origin = demand;
            }
        }
    }
    std::copy_if(routes.begin(), routes.end(), std::back_inserter(kept),
                 [&isFree](const Route& route) { return !isFree[route.demand]; });
    const std::vector<double> loads = network_.loadsOf(kept);
    std::vector<Link> links = network_.links();
    double paid = network_.paidCost();
    for (int index = 0; index < network_.linkCount(); ++index) {
        Link& link = links[index];
        link.origin = index;
        paid += loads[index] > 0 ? std::exchange(link.fixedCost, 0) + loads[index] * link.unitCost : 0;
        link.capacity = loads[index] < link.capacity * (1 - tolerance) ? link.capacity - loads[index] : 0;
    }
    return {network_.nodeCount(), std::move(links), std::move(demands), paid};
}

Network NeighbourhoodSearch::withFreeLinks(const Routes& routes, int count) {
    const std::vector<double> loads = network_.loadsOf(routes);
    std::vector<Link> links;
    double paid = network_.paidCost();
    for (const int index : linksAround(loads)) {
        Link link = network_.links()[index];
        link.origin = index;
        const bool isFree = link.fixedCost == 0 || count-- > 0;
        if (isFree || loads[index] > 0) {
            paid += isFree ? 0 : std::exchange(link.fixedCost, 0);
            links.push_back(link);
        }
    }
    std::vector<Demand> demands = network_.demands();
    for (int demand = 0; demand < network_.demandCount(); ++demand) {
        demands[demand].origin = demand;
    }
    return {network_.nodeCount(), std::move(links), std::move(demands), paid};
}

bool NeighbourhoodSearch::step() {
    constexpr int nodeLimit = 30;
    const std::shared_ptr<const Routes> start = incumbent_.routes();
    const bool freesDemands = sorts_[0].effort / sorts_[0].successes <= sorts_[1].effort / sorts_[1].successes;
    Sort& sort = sorts_.at(freesDemands ? 0 : 1);
    Routes routes;
    const Network part = freesDemands ? withFreeDemands(*start, static_cast<int>(sort.size), routes)
                                      : withFreeLinks(*start, static_cast<int>(sort.size));
    Incumbent best(
        part, incumbent_.stopper(), [](const Routes& /*routes*/) {}, network_.costOf(*start) * (1 - 1e-6));
    lp::PseudoCosts pseudoCosts(part.linkCount());
    Brancher brancher(best, pseudoCosts, {.branching = Branching::PseudoCost, .searchesCutsets = false});
    const bool isUnfinished = lp::Tree(treeSettings(best, [](double /*bound*/) {})).work(brancher, nodeLimit);
    sort.effort += brancher.programme().effort() + static_cast<double>(part.pairCount() + 1000);
    sort.size = std::clamp<double>(sort.size * (isUnfinished ? 0.9 : 1.05), 1,
                                   freesDemands ? network_.demandCount() : network_.linkCount());
    if (!best.routes()) {
        return false;
    }
    for (Route route : *best.routes()) {
        route.demand = part.demands()[route.demand].origin;
        std::transform(route.links.begin(), route.links.end(), route.links.begin(),
                       [&part](int link) { return part.links()[link].origin; });
        routes.push_back(std::move(route));
    }
    const double before = incumbent_.cost();
    const std::vector<double> loads = network_.loadsOf(routes);
    incumbent_.offer(std::move(routes));
    router_.offer(loads);
    ++sort.successes;
    return incumbent_.cost() < before;
}

} // namespace swy::flow
