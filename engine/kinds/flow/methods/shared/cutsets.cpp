#include "engine/kinds/flow/methods/shared/cutsets.h"

#include <algorithm>
#include <cmath>

namespace swy::flow {
namespace {

/// A little less than must cross, so that rounding errors cut off nothing.
double neededBy(const Cutset& cutset) {
    return cutset.quantity * (1 - 1e-9);
}

double capacityIn(const Network& network, const Cutset& cutset, int link) {
    return std::min(network.links()[link].capacity, cutset.quantity);
}

/// How far `openings` lie beyond the row.
double depthOf(const lp::Row& row, std::span<const double> openings) {
    double violation = row.lower;
    double squares = 1e-9;
    for (const auto& [link, factor] : row.terms) {
        violation -= factor * openings[link];
        squares += factor * factor;
    }
    return violation / std::sqrt(squares);
}

constexpr double leastDepth = 0.01;

/// For each value of a row's left side, the most capacity that can be had for it.
class Knapsack {
public:
    void add(int value, double capacity) {
        capacities_.resize(capacities_.size() + value, capacities_.back());
        for (auto sum = static_cast<int>(capacities_.size()) - 1; sum >= value; --sum) {
            capacities_[sum] = std::max(capacities_[sum], capacities_[sum - value] + capacity);
        }
    }

    /// One more than all values together, if there is not that much.
    [[nodiscard]] int leastValueFor(double capacity) const {
        return static_cast<int>(std::lower_bound(capacities_.begin(), capacities_.end(), capacity) -
                                capacities_.begin());
    }

private:
    std::vector<double> capacities_{0};
};

lp::Row roundedBy(const Network& network, const Cutset& cutset, std::span<const double> openings, double divisor) {
    double rest = neededBy(cutset) / divisor;
    for (const int link : cutset.links) {
        rest -= openings[link] > 0.75 ? capacityIn(network, cutset, link) / divisor : 0;
    }
    const double fraction = rest - std::floor(rest);
    if (fraction < 0.01 || fraction > 0.999) {
        return {{}, 0};
    }
    const auto rounded = [fraction](double factor) {
        return std::floor(factor) + std::min(1.0, (factor - std::floor(factor)) / fraction);
    };
    lp::Row row{{}, std::ceil(rest)};
    for (const int link : cutset.links) {
        const double share = capacityIn(network, cutset, link) / divisor;
        const double factor = openings[link] > 0.75 ? -rounded(-share) : rounded(share);
        row.lower += openings[link] > 0.75 ? factor : 0;
        if (factor > 0) {
            row.terms.push_back({link, std::max(factor, 1e-4)});
        }
    }
    row.lower -= 1e-7;
    return row;
}

/// For each node, what moving it across adds to the open capacity less the quantity that crosses.
std::vector<double> changesOfSpare(const Network& network, const std::vector<bool>& isInside,
                                   std::span<const double> openings) {
    std::vector<double> changes(network.nodeCount());
    const auto count = [&](int from, int to, double spare) {
        changes[from] += isInside[to] ? 0 : (isInside[from] ? -spare : spare);
        changes[to] += isInside[from] ? (isInside[to] ? spare : -spare) : 0;
    };
    for (int link = 0; link < network.linkCount(); ++link) {
        count(network.links()[link].from, network.links()[link].to, network.links()[link].capacity * openings[link]);
    }
    for (const Demand& demand : network.demands()) {
        count(demand.from, demand.to, -demand.quantity);
    }
    return changes;
}

} // namespace

Cutset cutsetOf(const Network& network, std::vector<bool> isInside) {
    Cutset cutset{std::move(isInside)};
    const auto crosses = [&cutset](const auto& item) {
        return cutset.isInside[item.from] && !cutset.isInside[item.to];
    };
    for (int link = 0; link < network.linkCount(); ++link) {
        if (crosses(network.links()[link])) {
            cutset.links.push_back(link);
        }
    }
    for (const Demand& demand : network.demands()) {
        cutset.quantity += crosses(demand) ? demand.quantity : 0;
    }
    return cutset;
}

std::vector<Cutset> singleNodeCutsets(const Network& network) {
    std::vector<double> sent(network.nodeCount());
    std::vector<double> received(network.nodeCount());
    for (const Demand& demand : network.demands()) {
        sent[demand.from] += demand.quantity;
        received[demand.to] += demand.quantity;
    }
    std::vector<Cutset> cutsets;
    for (int node = 0; node < network.nodeCount(); ++node) {
        for (const bool isOut : {true, false}) {
            if (const double quantity = isOut ? sent[node] : received[node]; quantity > 0) {
                cutsets.push_back({std::vector<bool>(network.nodeCount(), !isOut),
                                   isOut ? network.leaving(node) : network.entering(node), quantity});
                cutsets.back().isInside[node] = isOut;
            }
        }
    }
    return cutsets;
}

std::vector<Cutset> tightCutsets(const Network& network, const Cutset& start, std::span<const double> openings) {
    constexpr int mostMoves = 6;
    std::vector<bool> isInside = start.isInside;
    std::vector<bool> hasMoved(network.nodeCount());
    std::vector<Cutset> met;
    for (int move = 0; move < mostMoves; ++move) {
        const std::vector<double> changes = changesOfSpare(network, isInside, openings);
        const auto insideCount = std::count(isInside.begin(), isInside.end(), true);
        int best = none;
        for (int node = 0; node < network.nodeCount(); ++node) {
            const bool isLastOfSide = insideCount == (isInside[node] ? 1 : network.nodeCount() - 1);
            best = !hasMoved[node] && !isLastOfSide && (best == none || changes[node] < changes[best]) ? node : best;
        }
        if (best == none) {
            break;
        }
        hasMoved[best] = true;
        isInside[best].flip();
        if (Cutset cutset = cutsetOf(network, isInside); cutset.quantity > 0) {
            met.push_back(std::move(cutset));
        }
    }
    return met;
}

std::optional<lp::Row> liftedCover(const Network& network, const Cutset& cutset, std::span<const double> openings) {
    std::vector<int> links = cutset.links;
    std::sort(links.begin(), links.end(), [&](int one, int other) {
        return std::pair(openings[one], network.links()[one].capacity) >
               std::pair(openings[other], network.links()[other].capacity);
    });
    lp::Row row{{}, 1};
    Knapsack knapsack;
    std::vector<int> others;
    double missing = neededBy(cutset);
    for (const int link : links) {
        if (const double capacity = capacityIn(network, cutset, link); capacity < missing) {
            missing -= capacity;
            others.push_back(link);
        } else {
            row.terms.push_back({link, 1});
            knapsack.add(1, capacity);
        }
    }
    // The least open come first, since early links get the larger factors.
    for (auto link = others.rbegin(); link != others.rend() && !row.terms.empty(); ++link) {
        const double capacity = capacityIn(network, cutset, *link);
        missing += capacity;
        const int factor = std::clamp(knapsack.leastValueFor(missing) - static_cast<int>(row.lower), 0, 20);
        knapsack.add(factor, capacity);
        if (factor > 0) {
            row.terms.push_back({*link, static_cast<double>(factor)});
            row.lower += factor;
        }
    }
    return !row.terms.empty() && depthOf(row, openings) > leastDepth ? std::optional(std::move(row)) : std::nullopt;
}

std::optional<lp::Row> roundedCapacity(const Network& network, const Cutset& cutset, std::span<const double> openings) {
    std::optional<lp::Row> best;
    double bestDepth = leastDepth;
    for (const int link : cutset.links) {
        const double capacity = capacityIn(network, cutset, link);
        if (openings[link] > 0.01 && openings[link] < 0.99 && capacity > 1e-3 * cutset.quantity) {
            lp::Row row = roundedBy(network, cutset, openings, capacity);
            if (const double depth = depthOf(row, openings); depth > bestDepth) {
                bestDepth = depth;
                best = std::move(row);
            }
        }
    }
    return best;
}

} // namespace swy::flow
