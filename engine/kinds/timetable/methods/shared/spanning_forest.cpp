#include "engine/kinds/timetable/methods/shared/spanning_forest.h"

#include "engine/core/assertion.h"
#include "engine/graph/frontier.h"

#include <cmath>
#include <tuple>

namespace swy::timetable {
namespace {

/// Times are rounded down after adding this. It is not one half, where fractional solutions tend to lie.
constexpr double roundingOffset = 0.43;

} // namespace

// Prim's method. An arc enters the frontier once, from the end that is reached first.

SpanningForest::SpanningForest(const Network& network, const std::vector<double>& rank)
    : network_(&network), branches_(network.nodeCount()) {
    SWY_ASSERT(rank.size() == network.arcs().size());
    const std::vector<Arc>& arcs = network.arcs();
    const std::vector<std::vector<int>> arcsAt = network.incidentArcs();
    std::vector<bool> isReached(network.nodeCount());
    graph::Frontier frontier;
    const auto reach = [&](int node) {
        isReached[node] = true;
        parentsFirst_.push_back(node);
        for (const int arc : arcsAt[node]) {
            if (!arcs[arc].isSum() && (!isReached[arcs[arc].from] || !isReached[arcs[arc].to])) {
                frontier.emplace(rank[arc], arc);
            }
        }
    };

    // Roots get time 0, so the pinned node goes first.
    for (int count = 0; count < network.nodeCount(); ++count) {
        if (const int root = (count + std::max(0, network.pinnedNode())) % network.nodeCount(); !isReached[root]) {
            reach(root);
        }
        while (!frontier.empty()) {
            const int arc = frontier.top().second;
            frontier.pop();

            const auto [parent, child, direction] = isReached[arcs[arc].from]
                                                        ? std::tuple(arcs[arc].from, arcs[arc].to, 1)
                                                        : std::tuple(arcs[arc].to, arcs[arc].from, -1);
            if (isReached[child]) {
                chords_.push_back(arc);
            } else {
                branches_[child] = {parent, {arc, direction}, branches_[parent].depth + 1};
                reach(child);
            }
        }
    }
}

SpanningForest SpanningForest::ofNarrowArcs(const Network& network) {
    std::vector<double> rank;
    for (const Arc& arc : network.arcs()) {
        // The fraction is below 1, so it only orders equal spans.
        rank.push_back(arc.span + 1 / (2 + arc.weight));
    }
    return {network, rank};
}

Cycle SpanningForest::cycleOf(int chord) const {
    Cycle cycle{{chord, 1}};
    int tail = network_->arcs()[chord].from;
    int head = network_->arcs()[chord].to;
    while (tail != head) {
        if (branches_[tail].depth > branches_[head].depth) {
            cycle.push_back(branches_[tail].step);
            tail = branches_[tail].parent;
        } else {
            cycle.push_back({branches_[head].step.arc, -branches_[head].step.direction});
            head = branches_[head].parent;
        }
    }
    return cycle;
}

int SpanningForest::commonAncestor(int one, int other) const {
    while (one != other) {
        if (branches_[one].depth > branches_[other].depth) {
            one = branches_[one].parent;
        } else {
            other = branches_[other].parent;
        }
        SWY_ASSERT(one >= 0 && other >= 0);
    }
    return one;
}

Times SpanningForest::timesFor(const std::vector<double>& slackOfArc) const {
    std::vector<double> exact(branches_.size());
    Times times(branches_.size());
    for (const int node : parentsFirst_) {
        if (const Branch& branch = branches_[node]; branch.parent >= 0) {
            const double duration = network_->arcs()[branch.step.arc].lower + slackOfArc[branch.step.arc];
            exact[node] = exact[branch.parent] + branch.step.direction * duration;
            times[node] = wrap(static_cast<std::int64_t>(std::floor(exact[node] + roundingOffset)), network_->period());
        }
    }
    return times;
}

int residueOf(const Cycle& cycle, const Network& network) {
    std::int64_t lowerSum = 0;
    for (const CycleStep& step : cycle) {
        lowerSum += step.direction * network.arcs()[step.arc].lower;
    }
    return wrap(-lowerSum, network.period());
}

} // namespace swy::timetable
