#include "engine/kinds/flow/methods/shared/cutsets.h"

#include <algorithm>
#include <cmath>

namespace swy::flow {
namespace {

/// The share of a quantity that a cut does not insist on, so that rounding errors cut off nothing.
constexpr double crossingSlack = 1e-9;
/// Shallower cuts slow the LP more than they lift it.
constexpr double leastDepth = 0.01;
/// Avoids a division by 0 for an empty row.
constexpr double leastSquares = 1e-9;
/// Longer walks meet more cutsets, and each step goes through all links.
constexpr int mostNodeMoves = 6;
/// Limits the lifting's table. A smaller factor than the exact one keeps the row valid.
constexpr int largestLiftedFactor = 20;

// Mixed-integer rounding.
/// A link that is open further is counted by how far it is closed.
constexpr double nearlyOpen = 0.75;
// Outside these fractions of the right side, rounding gains too little or is numerically unsafe.
constexpr double leastRoundedFraction = 0.01;
constexpr double greatestRoundedFraction = 0.999;
// Small factors are raised and the limit is lowered. Both only weaken the row, and spare the LP's numerics.
constexpr double leastRoundedFactor = 1e-4;
constexpr double roundedRowSlack = 1e-7;
// A link's capacity is tried as the divisor if its opening is between these, and it holds this share of the quantity.
constexpr double leastDivisorOpening = 0.01;
constexpr double greatestDivisorOpening = 0.99;
constexpr double leastDivisorShare = 1e-3;

double neededBy(const Cutset& cutset) {
    return cutset.quantity * (1 - crossingSlack);
}

/// Capacity beyond what must cross is of no use, and leaving it out tightens the rows.
double capacityIn(const Network& network, const Cutset& cutset, int link) {
    return std::min(network.links()[link].capacity, cutset.quantity);
}

/// How far `openings` lie beyond the row.
double depthOf(const lp::Row& row, std::span<const double> openings) {
    double violation = row.lower;
    double squares = leastSquares;
    for (const auto& [link, factor] : row.terms) {
        violation -= factor * openings[link];
        squares += factor * factor;
    }
    return violation / std::sqrt(squares);
}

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

/// The cutset's capacity row in units of `divisor`, rounded. Empty where that is not worth it.
lp::Row roundedBy(const Network& network, const Cutset& cutset, std::span<const double> openings, double divisor) {
    double rest = neededBy(cutset) / divisor;
    for (const int link : cutset.links) {
        if (openings[link] > nearlyOpen) {
            rest -= capacityIn(network, cutset, link) / divisor;
        }
    }
    const double fraction = rest - std::floor(rest);
    if (fraction < leastRoundedFraction || fraction > greatestRoundedFraction) {
        return {{}, 0};
    }

    const auto rounded = [fraction](double factor) {
        return std::floor(factor) + std::min(1.0, (factor - std::floor(factor)) / fraction);
    };
    lp::Row row{{}, std::ceil(rest)};
    for (const int link : cutset.links) {
        const double share = capacityIn(network, cutset, link) / divisor;
        double factor = rounded(share);
        if (openings[link] > nearlyOpen) {
            factor = -rounded(-share);
            row.lower += factor;
        }
        if (factor > 0) {
            row.terms.push_back({link, std::max(factor, leastRoundedFactor)});
        }
    }
    row.lower -= roundedRowSlack;
    return row;
}

/// For each node, what moving it across adds to the open capacity less the quantity that crosses.
std::vector<double> changesOfSpare(const Network& network, const std::vector<bool>& isInside,
                                   std::span<const double> openings) {
    std::vector<double> changes(network.nodeCount());
    // Something crosses if it begins inside and ends outside. Moving one end matters only if the other is so placed.
    const auto count = [&](int from, int to, double spare) {
        if (!isInside[to]) {
            changes[from] += isInside[from] ? -spare : spare;
        }
        if (isInside[from]) {
            changes[to] += isInside[to] ? spare : -spare;
        }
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
        if (crosses(demand)) {
            cutset.quantity += demand.quantity;
        }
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
        std::vector<bool> isInside(network.nodeCount());
        isInside[node] = true;
        if (sent[node] > 0) {
            cutsets.push_back({isInside, network.leaving(node), sent[node]});
        }
        if (received[node] > 0) {
            isInside.flip();
            cutsets.push_back({isInside, network.entering(node), received[node]});
        }
    }
    return cutsets;
}

std::vector<Cutset> tightCutsets(const Network& network, const Cutset& start, std::span<const double> openings) {
    std::vector<bool> isInside = start.isInside;
    std::vector<bool> hasMoved(network.nodeCount());
    std::vector<Cutset> met;
    for (int move = 0; move < mostNodeMoves; ++move) {
        const std::vector<double> changes = changesOfSpare(network, isInside, openings);
        const auto insideCount = std::count(isInside.begin(), isInside.end(), true);
        int best = none;
        for (int node = 0; node < network.nodeCount(); ++node) {
            const bool isLastOfSide = insideCount == (isInside[node] ? 1 : network.nodeCount() - 1);
            if (!hasMoved[node] && !isLastOfSide && (best == none || changes[node] < changes[best])) {
                best = node;
            }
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

    // The most open links that together still lack the capacity are taken as open. One of the rest must then open too.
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
    if (row.terms.empty()) {
        return std::nullopt;
    }

    // Closing a link that was taken as open calls for more of the row. The least open come first, since early links get
    // the larger factors.
    for (auto link = others.rbegin(); link != others.rend(); ++link) {
        const double capacity = capacityIn(network, cutset, *link);
        missing += capacity;
        const int factor =
            std::clamp(knapsack.leastValueFor(missing) - static_cast<int>(row.lower), 0, largestLiftedFactor);
        knapsack.add(factor, capacity);
        if (factor > 0) {
            row.terms.push_back({*link, static_cast<double>(factor)});
            row.lower += factor;
        }
    }

    if (depthOf(row, openings) > leastDepth) {
        return row;
    }
    return std::nullopt;
}

std::optional<lp::Row> roundedCapacity(const Network& network, const Cutset& cutset, std::span<const double> openings) {
    std::optional<lp::Row> best;
    double bestDepth = leastDepth;
    for (const int link : cutset.links) {
        const double capacity = capacityIn(network, cutset, link);
        const bool isFractional = openings[link] > leastDivisorOpening && openings[link] < greatestDivisorOpening;
        if (isFractional && capacity > leastDivisorShare * cutset.quantity) {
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
