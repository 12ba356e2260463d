#include "engine/kinds/timetable/methods/shared/cycles/certifier.h"

#include "engine/core/assertion.h"

#include <algorithm>
#include <cmath>
#include <map>

// Each reduction is undone in a way that loses nothing of the bound:
//
// - Events that were merged are joined by their rigid activities again. Those have no span, so their load is free.
// - An arc that became a loop is a cycle of its own, priced so that it is charged its whole weight.
// - An arc to one departure of a next train is the wait, and then backwards the activity that ties the helper to that
//   departure, measured from its other bound. The slacks of these ties have a constant sum, which a bundle states.
// - Arcs that were dropped are on no cut.
namespace swy::timetable {
namespace {

constexpr int bitsOfMultiplier = 53;
/// The heaviest weight that a scenario may have then still fits the checker's 128 bits.
constexpr int mostBinaryPlaces = 80;

} // namespace

Certifier::Certifier(const Scenario& scenario, const Network& network)
    : period_(scenario.period), activities_(scenario.activities), arcs_(network.arcs()), loops_(network.loops()),
      nextTrains_(network.replacedWaits()), waitOfEvent_(scenario.events.size(), -1), links_(scenario.events.size()) {
    SWY_ASSERT(!network.isSymmetric());
    for (const NextTrain& next : nextTrains_) {
        waitOfEvent_[next.event] = next.wait;
    }
    growRigidForest(scenario);
}

void Certifier::growRigidForest(const Scenario& scenario) {
    std::vector<std::vector<int>> rigidAt(links_.size());
    for (int index = 0; index < std::ssize(activities_); ++index) {
        if (const Activity& activity = activities_[index]; activity.lower == activity.upper) {
            rigidAt[activity.from].push_back(index);
            rigidAt[activity.to].push_back(index);
        }
    }

    const auto growFrom = [&](std::vector<int> reached) {
        for (const int root : reached) {
            links_[root].depth = 0;
        }
        for (std::size_t next = 0; next < reached.size(); ++next) {
            const int event = reached[next];
            for (const int index : rigidAt[event]) {
                if (const int other = activities_[index].from + activities_[index].to - event;
                    links_[other].depth < 0) {
                    links_[other] = {index, links_[event].depth + 1};
                    reached.push_back(other);
                }
            }
        }
    };

    std::vector<int> fixedEvents;
    for (int event = 0; event < std::ssize(links_); ++event) {
        if (scenario.events[event].fixed) {
            fixedEvents.push_back(event);
        }
    }
    growFrom(std::move(fixedEvents));
    for (int event = 0; event < std::ssize(links_); ++event) {
        if (links_[event].depth < 0) {
            growFrom({event});
        }
    }
}

void Certifier::addSteps(const Arc& arc, bool isForward, bool isFlipped, std::vector<Step>& steps) const {
    if (const int wait = waitOfEvent_[activities_[arc.activity].to]; wait >= 0) {
        steps.push_back({wait, isForward, isFlipped});
        steps.push_back({arc.activity, !isForward, !isFlipped});
    } else {
        steps.push_back({arc.activity, isForward, isFlipped});
    }
}

void Certifier::close(std::vector<Step>& steps) const {
    // How much more often each event is entered than left, by its depth and index.
    std::map<std::pair<int, int>, int> surplus;
    const auto count = [&](int event, int change) { surplus[{links_[event].depth, event}] += change; };
    for (const Step& step : steps) {
        const int direction = step.isForward ? 1 : -1;
        count(activities_[step.activity].to, direction);
        count(activities_[step.activity].from, -direction);
    }

    // The deepest surplus moves towards its root, until it meets its opposite or reaches a fixed event.
    while (!surplus.empty()) {
        const auto deepest = surplus.extract(std::prev(surplus.end()));
        const int event = deepest.key().second;
        const int entries = deepest.mapped();
        if (const int index = links_[event].activity; index >= 0 && entries != 0) {
            const Activity& rigid = activities_[index];
            steps.insert(steps.end(), std::abs(entries), {index, (rigid.from == event) == (entries > 0)});
            count(rigid.from + rigid.to - event, entries);
        }
    }
}

Value Certifier::cycleOf(std::vector<Step> steps, double multiplier) const {
    close(steps);

    Value::Record cycle{{"multiplier", multiplier}};
    const auto addList = [&](const char* name, bool isForward, bool isFlipped) {
        Value::List ids;
        for (const Step& step : steps) {
            if (step.isForward == isForward && step.isFlipped == isFlipped) {
                ids.emplace_back(activities_[step.activity].id);
            }
        }
        if (!ids.empty()) {
            cycle.emplace_back(name, std::move(ids));
        }
    };
    addList("forward", true, false);
    addList("backward", false, false);
    addList("forwardFlipped", true, true);
    addList("backwardFlipped", false, true);
    return cycle;
}

Value Certifier::bundleOf(const NextTrain& next, double multiplier) const {
    Value::List ids;
    for (int departure = 0; departure < period_ / next.step; ++departure) {
        ids.emplace_back(activities_[next.firstTie() + departure].id);
    }
    return Value::Record{{"multiplier", multiplier}, {"activities", std::move(ids)}};
}

double Certifier::priceOf(const Arc& loop) const {
    return loop.weight / (period_ - wrap(-loop.lower, period_));
}

double Certifier::priceOf(const NextTrain& next) const {
    const int departures = period_ / next.step;
    return activities_[next.wait].weight / departures;
}

int Certifier::precisionFor(const std::vector<PricedCut>& cuts) const {
    double highest = 0;
    for (const PricedCut& priced : cuts) {
        highest = std::max(highest, priced.price);
    }
    for (const Arc& loop : loops_) {
        highest = std::max(highest, priceOf(loop));
    }
    for (const NextTrain& next : nextTrains_) {
        highest = std::max(highest, priceOf(next));
    }

    int bitsBeforePoint = 0;
    std::frexp(highest, &bitsBeforePoint);
    return std::clamp(bitsOfMultiplier - bitsBeforePoint, 0, mostBinaryPlaces);
}

Value Certifier::certificate(const std::vector<PricedCut>& cuts) const {
    const int precision = precisionFor(cuts);
    const auto multiplierOf = [precision](double price) {
        return std::min(std::floor(std::ldexp(price, precision)), std::ldexp(1, bitsOfMultiplier) - 1);
    };

    Value::List cycles;
    for (const auto& [cut, price] : cuts) {
        std::vector<Step> steps;
        for (std::size_t term = 0; term < cut.terms.size(); ++term) {
            addSteps(arcs_[cut.terms[term].arc], cut.isForward[term], cut.terms[term].factor < 0, steps);
        }
        cycles.push_back(cycleOf(std::move(steps), multiplierOf(price)));
    }
    for (const Arc& loop : loops_) {
        std::vector<Step> steps;
        addSteps(loop, true, false, steps);
        cycles.push_back(cycleOf(std::move(steps), multiplierOf(priceOf(loop))));
    }

    Value::List bundles;
    for (const NextTrain& next : nextTrains_) {
        bundles.push_back(bundleOf(next, multiplierOf(priceOf(next))));
    }
    return Value::Record{{"format", "switchyard-certificate"},
                         {"version", 1},
                         {"kind", "timetable"},
                         {"precision", precision},
                         {"cycles", std::move(cycles)},
                         {"bundles", std::move(bundles)}};
}

} // namespace swy::timetable
