#include "engine/kinds/flow/methods/automatic/bundles.h"

#include <algorithm>
#include <map>

namespace swy::flow {
namespace {

// The choices of links can double with each link. Of more than so many, only those this factor apart are kept.
constexpr std::size_t mostExactSteps = 1024;
constexpr double thinnedStepFactor = 1.01;
/// Relative; loads and capacities that differ by less count as equal.
constexpr double loadNoise = 1e-10;

std::vector<std::vector<int>> parallelLinks(const Network& network) {
    std::map<std::tuple<int, int, double, double>, std::vector<int>> byKey;
    for (int index = 0; index < network.linkCount(); ++index) {
        const Link& link = network.links()[index];
        byKey[{link.from, link.to, link.time, link.unitCost}].push_back(index);
    }
    std::vector<std::vector<int>> groups;
    for (auto& entry : byKey) {
        groups.push_back(std::move(entry.second));
    }
    return groups;
}

std::vector<Bundle> bundlesOf(const Network& network) {
    std::vector<Bundle> bundles;
    for (const std::vector<int>& links : parallelLinks(network)) {
        bundles.emplace_back(network, links);
    }
    return bundles;
}

Network joinedNetwork(const Network& network, const std::vector<Bundle>& bundles) {
    std::vector<Link> links;
    for (const Bundle& bundle : bundles) {
        const Bundle::Step& all = bundle.steps().back();
        Link& link = links.emplace_back(network.links()[all.links.front()]);
        link.origin = static_cast<int>(links.size()) - 1;
        link.capacity = all.capacity;
        link.fixedCost = all.cost;
    }
    return {network.nodeCount(), std::move(links), network.demands(), network.paidCost()};
}

} // namespace

Bundle::Bundle(const Network& network, const std::vector<int>& links) {
    for (const int index : links) {
        // Each step so far, without the link and with it.
        std::vector<Step> all = steps_;
        for (Step step : steps_) {
            step.capacity += network.links()[index].capacity;
            step.cost += network.links()[index].fixedCost;
            step.links.push_back(index);
            all.push_back(std::move(step));
        }
        std::stable_sort(all.begin() + 1, all.end(), [](const Step& one, const Step& other) {
            return std::pair(one.cost, -one.capacity) < std::pair(other.cost, -other.capacity);
        });

        // A dearer step is kept only if it holds more.
        const double leastGain = all.size() > mostExactSteps ? thinnedStepFactor : 1;
        steps_.resize(1);
        for (Step& step : all) {
            const double gain = &step == &all.back() ? 1 : leastGain;
            if (step.capacity > gain * steps_.back().capacity) {
                steps_.push_back(std::move(step));
            }
        }
    }
}

std::size_t Bundle::stepFor(double load) const {
    return std::partition_point(steps_.begin(), steps_.end(),
                                [load](const Step& step) { return step.capacity * (1 + loadNoise) < load; }) -
           steps_.begin();
}

double Bundle::fixedCostOf(double load) const {
    const std::size_t step = stepFor(load);
    return step < steps_.size() ? steps_[step].cost : unlimited;
}

Bundles::Bundles(const Network& network)
    : network_(network), bundles_(bundlesOf(network)), joined_(joinedNetwork(network, bundles_)),
      joinedLinks_(network.linkCount(), none) {
    const std::vector<std::vector<int>> groups = parallelLinks(network);
    for (int link = 0; link < joined_.linkCount(); ++link) {
        for (const int member : groups[joined_.links()[link].origin]) {
            joinedLinks_[member] = link;
        }
    }
}

bool Bundles::existIn(const Network& network) {
    return std::ssize(parallelLinks(network)) < network.linkCount();
}

Routes Bundles::join(Routes routes) const {
    std::map<std::pair<int, std::vector<int>>, double> shares;
    for (Route& route : routes) {
        std::transform(route.links.begin(), route.links.end(), route.links.begin(),
                       [this](int link) { return joinedLinks_[link]; });
        if (std::count(route.links.begin(), route.links.end(), none) > 0) {
            return {};
        }
        shares[{route.demand, std::move(route.links)}] += route.share;
    }

    Routes joined;
    for (const auto& [course, share] : shares) {
        joined.push_back({course.first, course.second, share});
    }
    return joined;
}

Routes Bundles::spread(const Routes& routes) const {
    // For each bundle, its chosen links that still have room, and how much.
    std::vector<std::vector<std::pair<int, double>>> rooms;
    for (const double load : joined_.loadsOf(routes)) {
        const Bundle& bundle = at(static_cast<int>(rooms.size()));
        auto& room = rooms.emplace_back();
        for (const int link : bundle.steps()[std::min(bundle.stepFor(load), bundle.steps().size() - 1)].links) {
            room.emplace_back(link, network_.links()[link].capacity);
        }
    }

    // A route is split wherever one of its links fills up. A bundle's last link takes whatever is left.
    Routes parts;
    for (const Route& route : routes) {
        const double whole = network_.demands()[route.demand].quantity;
        double left = route.share * whole;
        while (left > loadNoise * whole) {
            double quantity = left;
            for (const int link : route.links) {
                if (rooms[link].size() > 1) {
                    quantity = std::min(quantity, rooms[link].back().second);
                }
            }

            Route& part = parts.emplace_back(Route{route.demand, {}, quantity / whole});
            for (const int link : route.links) {
                auto& room = rooms[link];
                part.links.push_back(room.back().first);
                room.back().second -= quantity;
                if (room.back().second <= loadNoise * whole && room.size() > 1) {
                    room.pop_back();
                }
            }
            left -= quantity;
        }
    }
    return normalised(std::move(parts), network_.demandCount());
}

} // namespace swy::flow
