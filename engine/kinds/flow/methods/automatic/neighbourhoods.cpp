#include "engine/kinds/flow/methods/automatic/neighbourhoods.h"

#include "engine/kinds/flow/methods/shared/brancher.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace swy::flow {
namespace {

// The sizes adapt: they shrink after a part that is not solved within the nodes, and grow more slowly otherwise.
constexpr double firstFreeDemands = 12;
constexpr double firstFreeLinks = 20;
constexpr int nodesInPart = 30;
constexpr double partShrinking = 0.9;
constexpr double partGrowth = 1.05;
/// Relative; it cuts off the plan that is known.
constexpr double leastPartGain = 1e-6;
/// Stands for making a part, so that one without an LP to speak of has an effort too.
constexpr std::int64_t partOverhead = 1000;

/// A longer walk ranks more of the nodes.
constexpr int walkStepsPerNode = 20;
/// A link's distance is the rank of its nearer end, and this share of the other's.
constexpr double fartherEndWeight = 0.3;
/// Added to the random factor on a distance. More keeps a part closer together, and less varies it.
constexpr double leastDistanceFactor = 0.2;
// A link's doubt divides its distance. It falls with the LP's opening if the plan uses the link, and else rises.
constexpr double usedLinkDoubt = 1.3;
constexpr double unusedLinkDoubt = 0.08;
constexpr double doubtPerOpening = 2;
/// The opening that is assumed before an LP has been solved.
constexpr double usualPromise = 0.1;

} // namespace

NeighbourhoodSearch::NeighbourhoodSearch(Incumbent& incumbent, Router& router, std::uint64_t seed)
    : incumbent_(incumbent), network_(incumbent.network()), router_(router),
      promise_(network_.linkCount(), usualPromise),
      random_(seed), ofDemands_{firstFreeDemands}, ofLinks_{firstFreeLinks} {}

std::vector<double> NeighbourhoodSearch::rankNodes(const std::vector<double>& loads) {
    std::vector<double> ranks(network_.nodeCount(), network_.nodeCount());
    std::vector<int> reached{network_.links()[random_.below(network_.links().size())].from};
    ranks[reached.front()] = 0;
    for (int attempt = 0; attempt < walkStepsPerNode * network_.nodeCount(); ++attempt) {
        const int node = reached[random_.below(reached.size())];
        const std::vector<int>& links = attempt % 2 == 0 ? network_.leaving(node) : network_.entering(node);
        if (links.empty()) {
            continue;
        }
        const int link = links[random_.below(links.size())];
        const int next = network_.links()[link].otherEnd(node);
        if (ranks[next] == network_.nodeCount() && loads[link] > 0) {
            ranks[next] = static_cast<double>(reached.size());
            reached.push_back(next);
        }
    }
    return ranks;
}

std::vector<int> NeighbourhoodSearch::linksAround(const std::vector<double>& loads) {
    const std::vector<double> ranks = rankNodes(loads);
    std::vector<double> keys;
    for (int link = 0; link < network_.linkCount(); ++link) {
        const auto [nearer, farther] =
            std::minmax(ranks[network_.links()[link].from], ranks[network_.links()[link].to]);
        // Links on which the plan and the LP disagree come sooner.
        const double doubt =
            loads[link] > 0 ? usedLinkDoubt - promise_[link] : unusedLinkDoubt + doubtPerOpening * promise_[link];
        keys.push_back((1 + nearer + fartherEndWeight * farther) * (leastDistanceFactor + random_.fraction()) / doubt);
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
        if (std::ssize(demands) >= count) {
            break;
        }
        for (const int demand : users[link]) {
            if (!isFree[demand]) {
                isFree[demand] = true;
                demands.emplace_back(network_.demands()[demand]).origin = demand;
            }
        }
    }
    std::copy_if(routes.begin(), routes.end(), std::back_inserter(kept),
                 [&isFree](const Route& route) { return !isFree[route.demand]; });

    // The routes that stay pay for their links, and leave the rest of their capacity.
    const std::vector<double> loads = network_.loadsOf(kept);
    std::vector<Link> links = network_.links();
    double paid = network_.paidCost();
    for (int index = 0; index < network_.linkCount(); ++index) {
        Link& link = links[index];
        link.origin = index;
        if (loads[index] > 0) {
            paid += link.fixedCost + loads[index] * link.unitCost;
            link.fixedCost = 0;
        }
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
        // Beyond the free ones, links in use are paid for, and the others left out.
        if (link.fixedCost == 0) {
            links.push_back(link);
        } else if (count > 0) {
            --count;
            links.push_back(link);
        } else if (loads[index] > 0) {
            paid += link.fixedCost;
            link.fixedCost = 0;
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
    // The sort that has needed less effort for a success goes next.
    const std::shared_ptr<const Routes> start = incumbent_.routes();
    const bool freesDemands = ofDemands_.effort / ofDemands_.successes <= ofLinks_.effort / ofLinks_.successes;
    Sort& sort = freesDemands ? ofDemands_ : ofLinks_;
    Routes routes;
    const Network part = freesDemands ? withFreeDemands(*start, static_cast<int>(sort.size), routes)
                                      : withFreeLinks(*start, static_cast<int>(sort.size));

    Incumbent best(
        part, incumbent_.stopper(), [](const Routes& /*routes*/) {}, network_.costOf(*start) * (1 - leastPartGain));
    lp::PseudoCosts pseudoCosts(part.linkCount());
    Brancher brancher(best, pseudoCosts,
                      {.branching = Branching::PseudoCost, .searchesCutsets = false, .settlesDoubts = false});
    const bool isUnfinished = lp::Tree(treeSettings(best, [](double /*bound*/) {})).work(brancher, nodesInPart);

    sort.effort += brancher.programme().effort() + static_cast<double>(part.pairCount() + partOverhead);
    sort.size = std::clamp<double>(sort.size * (isUnfinished ? partShrinking : partGrowth), 1,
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
    // The demands that stayed may do better on the new links too.
    router_.offer(loads);
    ++sort.successes;
    return incumbent_.cost() < before;
}

} // namespace swy::flow
