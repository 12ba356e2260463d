#include "engine/kinds/timetable/methods/shared/delay_cut.h"

#include "engine/core/assertion.h"
#include "engine/graph/disjoint_sets.h"
#include "engine/graph/flow_network.h"
#include "engine/lp/mip.h"

#include <cmath>
#include <map>

namespace swy::timetable {
namespace {

/// As a share of the sum of all changes. A smaller gain may be rounding, and taking it could go round in circles.
constexpr double leastCutGain = 1e-12;
/// On the same scale, how far a change may be from its recomputation.
constexpr double cutChangeTolerance = 1e-9;
/// The finite changes are scaled to a sum of 1, so no least cut takes an arc of this capacity.
constexpr double uncuttable = 2;
/// What a pair's changes come to on average in CBC's model, well above its absolute tolerances.
constexpr double meanPairCost = 100;

/// Whether `after` is valid and costs `change` more than `before`.
bool changeAgrees(const Network& network, const Times& before, const Times& after, double change, double scale) {
    const double costBefore = network.evaluate(before).cost;
    const Evaluation now = network.evaluate(after);
    return now.violations == 0 && std::abs(now.cost - costBefore - change) <= cutChangeTolerance * (scale + costBefore);
}

} // namespace

DelayCut::DelayCut(const Network& network, const Times& times, int delay)
    : network_(&network), period_(network.period()), delay_(delay), groupOf_(network.nodeCount(), -1) {
    SWY_ASSERT(!network.isSymmetric());
    const auto changeOf = [&](const Arc& arc, int amount) {
        const int before = network.slack(arc, times);
        const int after = wrap(before + amount, period_);
        return after > arc.span ? lp::infinity : arc.weight * (after - before);
    };

    // An arc that breaks whichever end is delayed keeps both in one group.
    graph::DisjointSets sets(network.nodeCount());
    for (const Arc& arc : network.arcs()) {
        if (std::isinf(changeOf(arc, delay)) && std::isinf(changeOf(arc, -delay))) {
            sets.join(arc.from, arc.to);
        }
    }
    for (int node = 0; node < network.nodeCount(); ++node) {
        int& group = groupOf_[sets.find(node)];
        if (group < 0) {
            group = groupCount_++;
        }
        groupOf_[node] = group;
    }

    std::map<std::array<int, 2>, std::array<double, 2>> between;
    for (const Arc& arc : network.arcs()) {
        const int tail = groupOf_[arc.from];
        const int head = groupOf_[arc.to];
        if (tail != head) {
            std::array<double, 2>& changes = between[{std::min(tail, head), std::max(tail, head)}];
            const int tailSide = tail < head ? 0 : 1;
            changes[tailSide] += changeOf(arc, -delay);
            changes[1 - tailSide] += changeOf(arc, delay);
        }
    }

    for (const auto& [groups, changes] : between) {
        pairs_.push_back({groups, changes});
        for (const double change : changes) {
            if (!std::isinf(change)) {
                scale_ += std::abs(change);
            }
        }
    }
}

bool DelayCut::apply(const std::vector<bool>& isDelayed, Times& times) const {
    double change = 0;
    for (const auto& [groups, changes] : pairs_) {
        if (isDelayed[groups[0]] != isDelayed[groups[1]]) {
            change += changes[isDelayed[groups[0]] ? 0 : 1];
        }
    }
    if (change > -leastCutGain * scale_) {
        return false;
    }

    Times delayed = times;
    for (std::size_t node = 0; node < times.size(); ++node) {
        if (isDelayed[groupOf_[node]]) {
            delayed[node] = wrap(times[node] + delay_, period_);
        }
    }
    SWY_ASSERT(changeAgrees(*network_, times, delayed, change, scale_));
    times = std::move(delayed);
    return true;
}

// Delayed groups lie on the sink's side. A gain moves to the pair's two ends, and its sum with the other change to an
// arc.
bool DelayCut::improveQuickly(Times& times, Random& random) const {
    const int source = groupCount_;
    const int sink = source + 1;
    std::vector<double> ownCosts(groupCount_);
    std::vector<graph::FlowNetwork::Arc> arcs;
    std::vector<double> capacities;
    const auto add = [&](int from, int to, double cost) {
        if (cost > 0) {
            arcs.push_back({from, to});
            capacities.push_back(std::min(uncuttable, cost / scale_));
        }
    };

    for (const auto& [groups, changes] : pairs_) {
        const int lesser = changes[0] < changes[1] ? 0 : 1;
        // A cut can express only one gain of a pair. Where both sides gain, chance decides which.
        const int kept = changes[1 - lesser] < 0 ? random.below(2) : lesser;
        const double moved = std::min(0.0, changes[kept]);
        ownCosts[groups[kept]] += moved;
        ownCosts[groups[1 - kept]] -= moved;
        add(groups[1 - kept], groups[kept], changes[kept] - moved);
        add(groups[kept], groups[1 - kept], changes[1 - kept] + moved);
    }

    for (int group = 0; group < groupCount_; ++group) {
        add(source, group, ownCosts[group]);
        add(group, sink, -ownCosts[group]);
    }

    graph::FlowNetwork flow(sink + 1, arcs);
    flow.setCapacities(capacities);
    return apply(flow.leastCut(source, sink).isOnSinkSide, times);
}

// A binary column for each group says whether it is delayed. For each side of a pair, a column `parted` is 1 where only
// that side is: a cost holds it from below, and a gain from above. A side that breaks a bound takes the other along.
DelayCut::Outcome DelayCut::improveExactly(Times& times, int nodeLimit, const std::function<bool()>& shouldStop) const {
    if (pairs_.empty()) {
        return {.hasGained = false, .isBest = true};
    }

    lp::Mip mip{std::vector<lp::Column>(groupCount_, {0, 1, 0, true}), {}};
    const double unit = scale_ / static_cast<double>(pairs_.size()) / meanPairCost;
    for (const auto& [groups, changes] : pairs_) {
        for (const int side : {0, 1}) {
            const int delayed = groups[side];
            const int other = groups[1 - side];
            if (std::isinf(changes[side])) {
                mip.rows.push_back({{{other, 1}, {delayed, -1}}, 0});
                continue;
            }
            const int parted = mip.add({0, 1, changes[side] / unit});
            if (changes[side] >= 0) {
                mip.rows.push_back({{{parted, 1}, {delayed, -1}, {other, 1}}, 0});
            } else {
                mip.rows.push_back({{{delayed, 1}, {parted, -1}}, 0});
                mip.rows.push_back({{{other, 1}, {parted, 1}}, 0, 1});
            }
        }
    }

    std::vector<bool> isDelayed(groupCount_);
    const auto take = [&](const std::vector<double>& values) {
        std::transform(values.begin(), values.begin() + groupCount_, isDelayed.begin(),
                       [](double value) { return value > 0.5; });
    };
    const lp::MipStatus status =
        lp::solve(mip, {std::vector<double>(mip.columns.size()), nodeLimit, shouldStop, take}).status;
    return {apply(isDelayed, times), status == lp::MipStatus::Optimal};
}

} // namespace swy::timetable
