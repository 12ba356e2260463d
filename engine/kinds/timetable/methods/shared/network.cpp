#include "engine/kinds/timetable/methods/shared/network.h"

#include <algorithm>
#include <map>

namespace swy::timetable {

Network::Network(const Scenario& scenario, Reduction reduction)
    : scenario_(&scenario), period_(scenario.period), isReduced_(reduction != Reduction::None),
      isSymmetric_(reduction != Reduction::WithoutSymmetry && !scenario.derived.mirrors.empty()),
      origin_(static_cast<int>(scenario.events.size())) {
    const std::vector<Arc> arcs = arcsBetweenEvents();
    const std::vector<Tie> merged = mergeRigid(arcs);
    for (const Arc& arc : arcs) {
        addArc(arc, merged[arc.from], merged[arc.to]);
    }
    if (isReduced_ && isSymmetric_) {
        mergeEqualArcs();
    }
    if (isReduced_) {
        dropPendants();
    }
    numberNodes();
}

std::vector<Arc> Network::arcsBetweenEvents() {
    std::vector<Arc> arcs;
    std::vector<bool> isReplaced(origin_);
    for (const NextTrain& next : isReduced_ ? scenario_->derived.nextTrains : std::vector<NextTrain>{}) {
        // The slacks to all departures of the period add up to as many times the least, plus a constant.
        const Activity& wait = scenario_->activities[next.wait];
        const int departures = period_ / next.step;
        for (int shift = 0; shift < period_; shift += next.step) {
            arcs.push_back({next.from, next.to, wrap(next.least + shift, period_),
                            period_ - next.step + wait.upper - wait.lower, wait.weight / departures});
        }
        constantCost_ -= wait.weight * next.step * (departures - 1) / 2;
        isReplaced[next.event] = true;
    }
    for (const Activity& activity : scenario_->activities) {
        if (!isReplaced[activity.to]) {
            arcs.push_back({activity.from, activity.to, wrap(activity.lower, period_),
                            std::min(activity.upper - activity.lower, period_ - 1), activity.weight});
        }
    }
    for (const Mirror& mirror : isSymmetric_ ? scenario_->derived.mirrors : std::vector<Mirror>{}) {
        arcs.push_back(
            {mirror.out, mirror.back, wrap(scenario_->railway.symmetrySum.value_or(0), period_), 0, 0, -1, 1});
    }
    return arcs;
}

std::vector<Network::Tie> Network::mergeRigid(const std::vector<Arc>& arcs) {
    std::vector<std::vector<Tie>> followers(origin_ + 1);
    for (int event = 0; event < origin_; ++event) {
        if (const auto fixed = scenario_->events[event].fixed) {
            followers[origin_].push_back({event, origin_, *fixed});
        }
    }
    for (const Arc& arc : arcs) {
        if (arc.isSum() || (isReduced_ && arc.span == 0)) {
            followers[arc.from].push_back({arc.to, arc.from, arc.lower, arc.fromSign});
            followers[arc.to].push_back({arc.from, arc.to, -arc.fromSign * arc.lower, arc.fromSign});
        }
    }
    // The origin goes first, so that fixed events take their own times and a clash shows on an arc.
    std::vector<Tie> merged(origin_ + 1, {.leader = -1});
    for (int leader = origin_; leader >= 0; --leader) {
        if (merged[leader].leader >= 0) {
            continue;
        }
        merged[leader] = {leader, leader, 0};
        for (std::vector<int> pending{leader}; !pending.empty();) {
            const Tie known = merged[pending.back()];
            pending.pop_back();
            for (const Tie& tie : followers[known.event]) {
                if (merged[tie.event].leader < 0) {
                    merged[tie.event] = {tie.event, leader, wrap(tie.sign * known.offset + tie.offset, period_),
                                         tie.sign * known.sign};
                    ties_.push_back(merged[tie.event]);
                    pending.push_back(tie.event);
                }
            }
        }
    }
    return merged;
}

void Network::addArc(Arc arc, const Tie& from, const Tie& to) {
    arc.lower = wrap(arc.lower + arc.fromSign * from.offset - arc.toSign * to.offset, period_);
    arc.from = from.leader;
    arc.to = to.leader;
    arc.fromSign *= from.sign;
    arc.toSign *= to.sign;
    // The origin is at 0, so its sign is free.
    arc.fromSign = arc.from == origin_ ? arc.toSign : arc.fromSign;
    arc.toSign = arc.to == origin_ ? arc.fromSign : arc.toSign;
    if (!arc.isSum() && arc.toSign < 0) {
        arc = {arc.to, arc.from, arc.lower, arc.span, arc.weight};
    }
    if (arc.from == arc.to && !arc.isSum()) {
        const int loopSlack = wrap(-arc.lower, period_);
        constantCost_ += arc.weight * loopSlack;
        isContradictory_ = isContradictory_ || loopSlack > arc.span;
    } else if (arc.weight > 0 || arc.span < period_ - 1) {
        arcs_.push_back(arc);
    }
}

/// What holds for one direction of a symmetric line mostly holds for the other, and gives the same arc.
void Network::mergeEqualArcs() {
    std::map<std::array<int, 5>, std::size_t> indexOf;
    std::vector<Arc> distinct;
    for (Arc arc : arcs_) {
        if (arc.isSum() && arc.from > arc.to) {
            std::swap(arc.from, arc.to);
        }
        const auto [known, isNew] =
            indexOf.try_emplace({arc.from, arc.to, arc.lower, arc.fromSign, arc.toSign}, distinct.size());
        if (isNew) {
            distinct.push_back(arc);
        } else {
            distinct[known->second].span = std::min(distinct[known->second].span, arc.span);
            distinct[known->second].weight += arc.weight;
        }
    }
    arcs_ = std::move(distinct);
}

void Network::dropPendants() {
    std::vector<int> degree(origin_ + 1);
    // The exclusive or of an event's arcs, which is the arc itself once only one is left.
    std::vector<int> lastArc(origin_ + 1);
    const auto count = [&](int index, int change) {
        for (const int end : {arcs_[index].from, arcs_[index].to}) {
            degree[end] += change;
            lastArc[end] ^= index;
        }
    };
    for (int index = 0; index < std::ssize(arcs_); ++index) {
        count(index, 1);
    }
    for (int first = 0; first <= origin_; ++first) {
        for (int event = first; degree[event] == 1 && !(isSymmetric_ && event == origin_);
             event = ties_.back().leader) {
            Arc& arc = arcs_[lastArc[event]];
            const int sign = arc.fromSign * arc.toSign;
            ties_.push_back(arc.to == event ? Tie{event, arc.from, arc.toSign * arc.lower, sign}
                                            : Tie{event, arc.to, -arc.fromSign * arc.lower, sign});
            count(lastArc[event], -1);
            arc.span = -1;
        }
    }
    std::erase_if(arcs_, [](const Arc& arc) { return arc.span < 0; });
}

void Network::numberNodes() {
    std::vector<int> nodeOfEvent(origin_ + 1, -1);
    for (Arc& arc : arcs_) {
        for (int* end : {&arc.from, &arc.to}) {
            if (nodeOfEvent[*end] < 0) {
                nodeOfEvent[*end] = nodeCount();
                eventOfNode_.push_back(*end);
            }
            *end = nodeOfEvent[*end];
        }
    }
    pinnedNode_ = isSymmetric_ ? nodeOfEvent[origin_] : -1;
}

std::vector<std::vector<int>> Network::incidentArcs() const {
    std::vector<std::vector<int>> incident(nodeCount());
    for (int arc = 0; arc < std::ssize(arcs_); ++arc) {
        incident[arcs_[arc].from].push_back(arc);
        incident[arcs_[arc].to].push_back(arc);
    }
    return incident;
}

Evaluation Network::evaluate(const Times& times) const {
    Evaluation evaluation;
    for (const Arc& arc : arcs_) {
        const int excess = slack(arc, times);
        evaluation.cost += arc.weight * excess;
        evaluation.violations += excess > arc.span ? 1 : 0;
    }
    return evaluation;
}

Timetable Network::lift(const Times& times) const {
    Timetable timetable{std::vector<int>(origin_ + 1)};
    std::vector<int>& eventTimes = timetable.times;
    for (int node = 0; node < nodeCount(); ++node) {
        eventTimes[eventOfNode_[node]] = times[node];
    }
    std::for_each(ties_.rbegin(), ties_.rend(), [&](const Tie& tie) {
        eventTimes[tie.event] = wrap(tie.sign * eventTimes[tie.leader] + tie.offset, period_);
    });
    const int originTime = eventTimes.back();
    eventTimes.pop_back();
    for (int& time : eventTimes) {
        time = wrap(time - originTime, period_);
    }
    for (const NextTrain& next : scenario_->derived.nextTrains) {
        eventTimes[next.event] = timeOf(next, timetable, period_);
    }
    return timetable;
}

Times Network::project(const Timetable& timetable) const {
    Times times;
    for (const int event : eventOfNode_) {
        times.push_back(event == origin_ ? 0 : timetable.times[event]);
    }
    return times;
}

} // namespace swy::timetable
