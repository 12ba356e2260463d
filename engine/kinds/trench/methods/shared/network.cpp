#include "engine/kinds/trench/methods/shared/network.h"

#include "engine/core/assertion.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>

namespace swy::trench {
namespace {

/// The steps in which costs are usually given, the coarsest first. A bound may be rounded up to the next multiple.
constexpr std::array costSteps{1.0, 0.5, 0.1, 0.01};
/// The share by which a multiple of a step may be off, as decimals are not exact in binary.
constexpr double costStepRounding = 1e-15;
/// The unit is no smaller than this share of the dearest arc, so that an LP's factors stay within Clp's reach.
constexpr double leastUnitShare = 1e-5;

// A network is made for a known plan with room to spare, so that it serves many better ones too. In costs of that plan:
constexpr double costCap = 2;
constexpr double greatestUnit = 1.0 / 8;
/// It serves a plan until that costs less than a unit, or an arc costs this many times as much.
constexpr double mostArcCostInPlans = 64;

/// The arc from the root comes first, and then the cheapest for one cable.
std::pair<bool, double> rankOfArc(const Network::Arc& arc) {
    return {!arc.isFromRoot(), arc.trench + arc.cable};
}

/// 0 if there is none.
double commonStepOf(const std::vector<Network::Arc>& arcs) {
    for (const double step : costSteps) {
        const auto isWhole = [step](double cost) {
            return std::abs(cost / step - std::round(cost / step)) <= costStepRounding * cost / step;
        };
        if (std::all_of(arcs.begin(), arcs.end(),
                        [&](const Network::Arc& arc) { return isWhole(arc.trench) && isWhole(arc.cable); })) {
            return step;
        }
    }
    return 0;
}

} // namespace

Network::Network(const Scenario& scenario, double knownCost)
    : scenario_(scenario), coverage_(coverageOf(scenario)), sites_(scenario.nodes.size()) {
    addArcs();
    step_ = commonStepOf(arcs_);
    capCosts(costCap * knownCost);
    indexArcs();
    scaleCosts(knownCost);
    findParts();
    settleClients();
}

bool Network::isTooCoarseFor(double cost) const {
    return cost > 0 && (cost < 1 || dearestArc_ > mostArcCostInPlans * cost);
}

void Network::addArcs() {
    for (int node = 0; node < nodeCount(); ++node) {
        if (scenario_.nodes[node].mayBePrimary) {
            arcs_.push_back({root(), node});
        }
    }

    for (int index = 0; index < std::ssize(scenario_.links); ++index) {
        const Link& link = scenario_.links[index];
        for (const int from : {link.from, link.to}) {
            if (!link.isClosed && link.from != link.to && !isLockedPrimary(link.across(from))) {
                arcs_.push_back({from, link.across(from), link.trenchCost, link.cableCostFrom(from), index});
            }
        }
    }
}

void Network::capCosts(double cap) {
    SWY_ASSERT(cap > 0);
    for (Arc& arc : arcs_) {
        arc.trench = std::min(arc.trench, cap);
        arc.cable = std::min(arc.cable, cap);
        dearestArc_ = std::max(dearestArc_, arc.trench + arc.cable);
    }
}

void Network::indexArcs() {
    std::stable_sort(arcs_.begin(), arcs_.end(), [](const Arc& one, const Arc& other) {
        return std::pair(one.to, rankOfArc(one)) < std::pair(other.to, rankOfArc(other));
    });

    firstInto_.resize(nodeCount() + 1);
    arcsFrom_.resize(nodeCount() + 1);
    for (int index = 0; index < arcCount(); ++index) {
        ++firstInto_[arcs_[index].to + 1];
        arcsFrom_[arcs_[index].from].push_back(index);
    }
    std::partial_sum(firstInto_.begin(), firstInto_.end(), firstInto_.begin());
    for (std::vector<int>& arcs : arcsFrom_) {
        std::stable_sort(arcs.begin(), arcs.end(),
                         [this](int one, int other) { return rankOfArc(arcs_[one]) < rankOfArc(arcs_[other]); });
    }

    std::vector<int> firstOfLink(scenario_.links.size(), none);
    for (int index = 0; index < arcCount(); ++index) {
        Arc& arc = arcs_[index];
        if (arc.isFromRoot()) {
            continue;
        }
        if (const int first = firstOfLink[arc.link]; first == none) {
            firstOfLink[arc.link] = index;
        } else {
            arc.reverse = first;
            arcs_[first].reverse = index;
        }
    }
}

// The unit is near the median of what the cheapest paid arc into a node costs. As a power of two it rounds nothing.
void Network::scaleCosts(double knownCost) {
    std::vector<double> cheapest;
    for (int node = 0; node < nodeCount(); ++node) {
        const auto end = arcs_.begin() + firstInto(node + 1);
        const auto arc = std::find_if(arcs_.begin() + firstInto(node), end,
                                      [](const Arc& found) { return found.trench + found.cable > 0; });
        if (arc != end) {
            cheapest.push_back(arc->trench + arc->cable);
        }
    }
    if (cheapest.empty()) {
        return;
    }

    std::sort(cheapest.begin(), cheapest.end());
    const double typical = std::max(cheapest[cheapest.size() / 2], leastUnitShare * dearestArc_);
    const double wanted = std::min(typical, greatestUnit * knownCost);
    unit_ = std::exp2(std::floor(std::log2(std::max(wanted, std::numeric_limits<double>::denorm_min()))));
    dearestArc_ /= unit_;
    for (Arc& arc : arcs_) {
        arc.trench /= unit_;
        arc.cable /= unit_;
    }
}

void Network::findParts() {
    parts_.assign(nodeCount(), none);
    for (const int arc : arcsFrom(root())) {
        const int start = arcs_[arc].to;
        if (parts_[start] != none) {
            continue;
        }

        // Along links and not arcs, since a locked primary does not divide a part.
        parts_[start] = partCount_;
        std::vector<int> open{start};
        while (!open.empty()) {
            const int node = open.back();
            open.pop_back();
            for (const int index : scenario_.streets.edgesAt(node)) {
                const Link& link = scenario_.links[index];
                if (const int other = link.across(node); !link.isClosed && parts_[other] == none) {
                    parts_[other] = partCount_;
                    open.push_back(other);
                }
            }
        }
        ++partCount_;
    }
}

} // namespace swy::trench
