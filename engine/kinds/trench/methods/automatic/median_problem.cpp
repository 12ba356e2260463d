#include "engine/kinds/trench/methods/automatic/median_problem.h"

#include "engine/core/assertion.h"
#include "engine/core/tolerance.h"
#include "engine/graph/shortest_paths.h"

#include <algorithm>
#include <cmath>

namespace swy::trench {
namespace {

/// Both relative and absolute. Smaller gains may be rounding, and could go in circles.
constexpr double leastSwapGain = 1e-9;

/// The last arcs of these paths are the feeds of a plan.
graph::ShortestPaths cheapestCables(const Network& network, const std::vector<int>& primaries) {
    static_assert(graph::ShortestPaths::noArc == none);
    graph::ShortestPaths paths(network.nodeCount());
    for (const int primary : primaries) {
        paths.reach(primary, 0, network.rootArc(primary));
    }

    while (const std::optional<int> node = paths.settleNext()) {
        for (const int index : network.arcsFrom(*node)) {
            const Network::Arc& arc = network.arcs()[index];
            paths.reach(arc.to, paths.distance(*node) + arc.cable, index);
        }
    }
    return paths;
}

} // namespace

MedianProblem::MedianProblem(Context& context, const std::function<bool(double)>& shouldStop)
    : context_(context), network_(context.network), shouldStop_(shouldStop) {
    for (const int arc : network_.arcsFrom(network_.root())) {
        candidates_.push_back(network_.arcs()[arc].to);
    }
    for (int node = 0; node < network_.nodeCount(); ++node) {
        if (network_.site(node).isForced) {
            customers_.push_back(node);
        }
    }
}

bool MedianProblem::findCosts() {
    // A customer out of reach costs more than the plan at hand, which keeps all sums finite.
    const double outOfReach = 2 * context_.bestCost() + 1;
    for (const int candidate : candidates_) {
        const graph::ShortestPaths cables = cheapestCables(network_, {candidate});
        std::vector<double>& row = costs_.emplace_back();
        for (const int customer : customers_) {
            row.push_back(std::min(outOfReach, cables.distance(customer)));
        }
        if (shouldStop()) {
            return false;
        }
    }
    return true;
}

std::vector<MedianProblem::Service> MedianProblem::servicesOf(std::span<const int> chosen) const {
    std::vector<Service> services(customerCount());
    for (int place = 0; place < std::ssize(chosen); ++place) {
        const std::vector<double>& costs = costsFrom(chosen[place]);
        for (std::size_t customer = 0; customer < services.size(); ++customer) {
            Service& service = services[customer];
            if (costs[customer] < service.first) {
                service = {costs[customer], service.first, place};
            } else {
                service.second = std::min(service.second, costs[customer]);
            }
        }
    }
    return services;
}

double MedianProblem::costOf(const std::vector<Service>& services) {
    double cost = 0;
    for (const Service& service : services) {
        cost += service.first;
    }
    return cost;
}

void MedianProblem::offer(std::span<const int> chosen) {
    SWY_ASSERT(std::ssize(chosen) == network_.primaries());
    if (costOf(servicesOf(chosen)) >= context_.bestCost()) {
        return;
    }

    std::vector<int> primaries;
    for (const int candidate : chosen) {
        primaries.push_back(candidates_[candidate]);
    }
    context_.offer({cheapestCables(network_, primaries).lastArcs()});
}

void MedianProblem::improve(std::span<const int> start) {
    std::vector<int> chosen(start.begin(), start.end());
    std::vector<Service> services = servicesOf(chosen);
    // For each of the chosen, what its customers would pay more if it left.
    std::vector<double> losses(chosen.size());

    // Round and round, until every candidate has had its turn since the last swap.
    int candidate = 0;
    int idleCount = 0;
    while (idleCount < candidateCount() && !shouldStop()) {
        for (std::size_t place = 0; place < chosen.size(); ++place) {
            losses[place] = isLocked(chosen[place]) ? unlimited : 0;
        }

        // One pass prices all its swaps: a customer that is not drawn to it cares only whether its nearest leaves.
        const std::vector<double>& costs = costsFrom(candidate);
        double gain = 0;
        for (std::size_t customer = 0; customer < services.size(); ++customer) {
            const Service& service = services[customer];
            gain += std::max(0.0, service.first - costs[customer]);
            losses[service.place] += std::clamp(costs[customer], service.first, service.second) - service.first;
        }
        countPairs(std::ssize(services));

        ++idleCount;
        const auto leastLoss = std::min_element(losses.begin(), losses.end());
        if (gain > *leastLoss * (1 + leastSwapGain) + leastSwapGain) {
            chosen[leastLoss - losses.begin()] = candidate;
            std::vector<Service> swapped = servicesOf(chosen);
            SWY_ASSERT(agrees(costOf(services) - gain + *leastLoss, costOf(swapped), costOf(services)));
            services = std::move(swapped);
            idleCount = 0;
        }
        candidate = (candidate + 1) % candidateCount();
    }
    offer(chosen);
}

} // namespace swy::trench
