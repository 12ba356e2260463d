#include "engine/timetable/methods/network.h"

#include <algorithm>

namespace swy::timetable {

Network::Network(const Scenario& scenario, Reduction reduction)
    : period_(scenario.period), origin_(static_cast<int>(scenario.events.size())) {
    const std::vector<Tie> merged = mergeRigid(scenario, reduction);
    for (int index = 0; index < std::ssize(scenario.activities); ++index) {
        const Activity& activity = scenario.activities[index];
        const Tie& from = merged[activity.from];
        const Tie& to = merged[activity.to];
        const Arc arc{from.leader, to.leader, wrap(std::int64_t{activity.lower} + from.offset - to.offset, period_),
                      std::min(activity.upper - activity.lower, period_ - 1), activity.weight};
        if (arc.from == arc.to) {
            const int loopSlack = wrap(-arc.lower, period_);
            constantCost_ += arc.weight * loopSlack;
            contradiction_ = loopSlack > arc.span ? index : contradiction_;
        } else if (arc.weight > 0 || arc.span < period_ - 1) {
            arcs_.push_back(arc);
        }
    }
    if (reduction == Reduction::Exact) {
        dropPendants();
    }
    numberNodes();
}

std::vector<Network::Tie> Network::mergeRigid(const Scenario& scenario, Reduction reduction) {
    std::vector<std::vector<std::pair<int, int>>> rigid(origin_ + 1);
    for (int event = 0; event < origin_; ++event) {
        if (const auto fixed = scenario.events[event].fixed) {
            rigid[origin_].emplace_back(event, *fixed);
        }
    }
    for (const Activity& activity : scenario.activities) {
        if (reduction == Reduction::Exact && activity.lower == activity.upper) {
            rigid[activity.from].emplace_back(activity.to, activity.lower);
            rigid[activity.to].emplace_back(activity.from, -activity.lower);
        }
    }
    // The origin goes first, so that fixed events take their own times and a clash shows on an activity.
    std::vector<Tie> merged(origin_ + 1, {.leader = -1});
    for (int leader = origin_; leader >= 0; --leader) {
        if (merged[leader].leader >= 0) {
            continue;
        }
        merged[leader] = {leader, leader, 0};
        for (std::vector<int> pending{leader}; !pending.empty();) {
            const int event = pending.back();
            pending.pop_back();
            for (const auto& [other, distance] : rigid[event]) {
                if (merged[other].leader < 0) {
                    merged[other] = {other, leader, wrap(merged[event].offset + distance, period_)};
                    ties_.push_back(merged[other]);
                    pending.push_back(other);
                }
            }
        }
    }
    return merged;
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
        for (int event = first; degree[event] == 1; event = ties_.back().leader) {
            Arc& arc = arcs_[lastArc[event]];
            ties_.push_back(arc.to == event ? Tie{event, arc.from, arc.lower} : Tie{event, arc.to, -arc.lower});
            count(lastArc[event], -1);
            arc.to = arc.from;
        }
    }
    std::erase_if(arcs_, [](const Arc& arc) { return arc.from == arc.to; });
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
    std::vector<int> eventTimes(origin_ + 1);
    for (int node = 0; node < nodeCount(); ++node) {
        eventTimes[eventOfNode_[node]] = times[node];
    }
    std::for_each(ties_.rbegin(), ties_.rend(),
                  [&](const Tie& tie) { eventTimes[tie.event] = wrap(eventTimes[tie.leader] + tie.offset, period_); });
    const int originTime = eventTimes.back();
    eventTimes.pop_back();
    for (int& time : eventTimes) {
        time = wrap(time - originTime, period_);
    }
    return {std::move(eventTimes)};
}

Times Network::project(const Timetable& timetable) const {
    Times times;
    for (const int event : eventOfNode_) {
        times.push_back(event == origin_ ? 0 : timetable.times[event]);
    }
    return times;
}

} // namespace swy::timetable
