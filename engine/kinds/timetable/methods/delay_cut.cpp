#include "engine/kinds/timetable/methods/delay_cut.h"

#include "engine/graph/disjoint_sets.h"
#include "engine/graph/flow_network.h"
#include "engine/kinds/timetable/methods/shared/first_timetable.h"
#include "engine/kinds/timetable/methods/solvers.h"
#include "engine/lp/mip.h"

#include <cmath>
#include <map>

namespace swy::timetable {

DelayCut::DelayCut(const Network& network, const Times& times, int delay)
    : period_(network.period()), delay_(delay), groupOf_(network.nodeCount(), -1) {
    const auto changeOf = [&](const Arc& arc, int amount) {
        const int before = network.slack(arc, times);
        const int after = wrap(before + amount, period_);
        return after > arc.span ? lp::infinity : arc.weight * (after - before);
    };
    graph::DisjointSets sets(network.nodeCount());
    for (const Arc& arc : network.arcs()) {
        if (std::isinf(changeOf(arc, delay)) && std::isinf(changeOf(arc, -delay))) {
            sets.join(arc.from, arc.to);
        }
    }
    for (int node = 0; node < network.nodeCount(); ++node) {
        int& group = groupOf_[sets.find(node)];
        groupOf_[node] = group = group >= 0 ? group : groupCount_++;
    }
    std::map<std::array<int, 2>, std::array<double, 2>> between;
    for (const Arc& arc : network.arcs()) {
        if (const int tail = groupOf_[arc.from], head = groupOf_[arc.to]; tail != head) {
            std::array<double, 2>& changes = between[{std::min(tail, head), std::max(tail, head)}];
            changes[tail < head ? 0 : 1] += changeOf(arc, -delay);
            changes[tail < head ? 1 : 0] += changeOf(arc, delay);
        }
    }
    for (const auto& [groups, changes] : between) {
        pairs_.push_back({groups, changes});
        for (const double change : changes) {
            scale_ += std::isinf(change) ? 0 : std::abs(change);
        }
    }
}

bool DelayCut::apply(const std::vector<bool>& isDelayed, Times& times) const {
    double change = 0;
    for (const auto& [groups, changes] : pairs_) {
        change += isDelayed[groups[0]] == isDelayed[groups[1]] ? 0 : changes[isDelayed[groups[0]] ? 0 : 1];
    }
    if (change > -1e-12 * scale_) {
        return false;
    }
    for (std::size_t node = 0; node < times.size(); ++node) {
        times[node] = wrap(times[node] + (isDelayed[groupOf_[node]] ? delay_ : 0), period_);
    }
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
            capacities.push_back(std::min(2.0, cost / scale_));
        }
    };
    for (const auto& [groups, changes] : pairs_) {
        const int lesser = changes[0] < changes[1] ? 0 : 1;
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

DelayCut::Outcome DelayCut::improveExactly(Times& times, int nodeLimit, const std::function<bool()>& shouldStop) const {
    if (pairs_.empty()) {
        return {false, true};
    }
    lp::Mip mip{std::vector<lp::Column>(groupCount_, {0, 1, 0, true}), {}};
    const double unit = scale_ / static_cast<double>(pairs_.size()) / 100;
    for (const auto& [groups, changes] : pairs_) {
        for (const int side : {0, 1}) {
            const int delayed = groups[side];
            const int other = groups[1 - side];
            if (std::isinf(changes[side])) {
                mip.rows.push_back({{{other, 1}, {delayed, -1}}, 0});
            } else if (const int parted = mip.add({0, 1, changes[side] / unit}); changes[side] >= 0) {
                mip.rows.push_back({{{parted, 1}, {delayed, -1}, {other, 1}}, 0});
            } else {
                mip.rows.insert(mip.rows.end(), {{{{delayed, 1}, {parted, -1}}, 0}, {{{other, 1}, {parted, 1}}, 0, 1}});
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

// Delaying a set by d is delaying the rest by the period less d, so half the delays are enough.
void solveByDelayCuts(const Scenario& scenario, const SolveOptions& options, Reporter<Timetable>& reporter) {
    const Context context{scenario, options, reporter, Network(scenario, Reduction::Exact)};
    if (!findFirstTimetable(context)) {
        return;
    }
    Times times = context.bestTimes();
    context.offer(times);
    Random random(options.seed);
    const int delayCount = scenario.period / 2;
    std::int64_t stepsLeft = options.iterationLimit.value_or(std::numeric_limits<std::int64_t>::max());
    int provenCount = 0;
    int idleCount = 0;
    for (int delay = 1; provenCount < delayCount && stepsLeft-- > 0 && !reporter.shouldStop();
         delay = delay % delayCount + 1) {
        // CBC is asked once minimum cuts have gained nothing for all delays, and gets more nodes with each idle round.
        const DelayCut cut(context.network, times, delay);
        const int round = std::min(10, idleCount / delayCount);
        const DelayCut::Outcome outcome = round == 0 ? DelayCut::Outcome{cut.improveQuickly(times, random)}
                                                     : cut.improveExactly(times, 5 << (2 * round), context.stopper());
        idleCount = outcome.hasGained ? 0 : idleCount + 1;
        provenCount = outcome.isBest && !outcome.hasGained ? provenCount + 1 : 0;
        if (outcome.hasGained) {
            context.offer(times);
        }
    }
    if (provenCount == delayCount) {
        reporter.remark(note(msg("No delay cut improves this timetable.")));
    }
}

} // namespace swy::timetable
