#include "engine/kinds/timetable/methods/shared/order_encoding.h"

#include "engine/core/assertion.h"

#include <algorithm>

namespace swy::timetable {
namespace {

/// Requirements times period; the formula takes some hundred bytes for each.
constexpr std::size_t largestFormula = 3'000'000;
// What CaDiCaL's `solve` returns.
constexpr int satisfiable = 10;
constexpr int unsatisfiable = 20;
/// Stands for the selector of a requirement that always holds.
constexpr int noSelector = 0;

/// The variable that switches a group on.
int selectorOf(int group) {
    return group + 1;
}

} // namespace

std::vector<Requirement> requirementsOf(const Scenario& scenario) {
    const int firstActivity = static_cast<int>(scenario.derived.rules.size());
    const int firstEvent = firstActivity + static_cast<int>(scenario.activities.size());
    std::vector<Requirement> requirements;

    for (int index = 0; index < std::ssize(scenario.activities); ++index) {
        const Activity& activity = scenario.activities[index];
        if (const int span = activity.upper - activity.lower; span < scenario.period - 1) {
            requirements.push_back({activity.from, activity.to, wrap(activity.lower, scenario.period), span,
                                    activity.rule >= 0 ? activity.rule : firstActivity + index});
        }
    }

    // In a period of 1, a fixed time says nothing.
    for (int index = 0; index < std::ssize(scenario.events); ++index) {
        if (const Event& event = scenario.events[index]; event.fixed && scenario.period > 1) {
            requirements.push_back(
                {std::nullopt, index, *event.fixed, 0, event.rule >= 0 ? event.rule : firstEvent + index});
        }
    }

    for (const Mirror& mirror : scenario.derived.mirrors) {
        requirements.push_back({mirror.out, mirror.back,
                                wrap(scenario.railway.symmetrySum.value_or(0), scenario.period), 0, mirror.rule, true});
    }
    return requirements;
}

bool fitsSat(const Scenario& scenario) {
    return requirementsOf(scenario).size() * scenario.period <= largestFormula;
}

void requireFitsSat(const Scenario& scenario) {
    if (!fitsSat(scenario)) {
        throw InputError(msg("The scenario is too large for SAT: bounded activities times period may be at most %1.",
                             largestFormula));
    }
}

OrderEncoding::OrderEncoding(const Scenario& scenario, const std::vector<Requirement>& requirements, bool isSwitchable,
                             std::function<bool()> shouldStop)
    : period_(scenario.period), shouldStop_(std::move(shouldStop)), firstVariable_(scenario.events.size()) {
    solver_.set("quiet", 1);
    solver_.connect_terminator(this);

    // The selectors take the first variables.
    if (isSwitchable) {
        for (const Requirement& requirement : requirements) {
            variableCount_ = std::max(variableCount_, selectorOf(requirement.group));
        }
    }

    for (const Requirement& requirement : requirements) {
        if (shouldStop_()) {
            return;
        }
        declare(requirement.to);
        declare(requirement.from.value_or(requirement.to));
        const int selector = isSwitchable ? selectorOf(requirement.group) : noSelector;
        if (requirement.isMirror) {
            encodeMirror(requirement, selector);
        } else {
            encode(requirement, selector);
        }
    }

    solver_.reserve(variableCount_);
    isComplete_ = true;
}

void OrderEncoding::declare(int event) {
    if (firstVariable_[event] == 0) {
        firstVariable_[event] = variableCount_ + 1;
        variableCount_ += period_ - 1;
        // At or before one time is at or before the next.
        for (int variable = firstVariable_[event]; variable < variableCount_; ++variable) {
            for (const int literal : {-variable, variable + 1, 0}) {
                solver_.add(literal);
            }
        }
    }
}

void OrderEncoding::addOutside(int event, Duration times) {
    SWY_ASSERT(firstVariable_[event] != 0);
    if (times.least > 0) {
        solver_.add(firstVariable_[event] + times.least - 1);
    }
    if (times.most < period_ - 1) {
        solver_.add(-(firstVariable_[event] + times.most));
    }
}

void OrderEncoding::forbid(const Requirement& requirement, int selector, Duration fromTimes, Duration toTimes) {
    if (toTimes.most < 0 || toTimes.least >= period_) {
        return;
    }
    if (selector != noSelector) {
        solver_.add(-selector);
    }
    if (requirement.from) {
        addOutside(*requirement.from, fromTimes);
    }
    addOutside(requirement.to, toTimes);
    solver_.add(0);
}

void OrderEncoding::encode(const Requirement& requirement, int selector) {
    // The forbidden differences form diagonal bands, a period apart, which are covered by the largest squares that fit
    // them. `low` is a band's least difference; the first band lies below all that two times can have.
    const int width = period_ - 2 - requirement.span;
    const int side = requirement.from ? width / 2 : 0;
    const int lastCorner = requirement.from ? period_ - 1 : 0;
    for (int low = requirement.lower + requirement.span + 1 - 3 * period_; low < period_; low += period_) {
        for (int corner = -side; corner <= lastCorner; ++corner) {
            forbid(requirement, selector, {corner, corner + side}, {corner + side + low, corner + low + width});
        }
    }
}

void OrderEncoding::encodeMirror(const Requirement& mirror, int selector) {
    // Each of these two stretches of the period mirrors onto itself.
    for (const auto& [first, last] : {Duration{0, mirror.lower}, Duration{mirror.lower + 1, period_ - 1}}) {
        for (int time = first; time <= last; ++time) {
            const int image = first + last - time;
            forbid(mirror, selector, {first, time}, {0, image - 1});
            forbid(mirror, selector, {time, last}, {image + 1, period_ - 1});
        }
    }
}

Satisfiability OrderEncoding::solve(const std::vector<int>& active, int conflictLimit) {
    if (!isComplete_) {
        return Satisfiability::Unknown;
    }

    for (const int group : active) {
        solver_.assume(selectorOf(group));
    }
    solver_.limit("conflicts", conflictLimit);
    switch (solver_.solve()) {
    case satisfiable: return Satisfiability::Yes;
    case unsatisfiable: return Satisfiability::No;
    default: return Satisfiability::Unknown;
    }
}

Timetable OrderEncoding::timetable() {
    Timetable result;
    for (const int first : firstVariable_) {
        // The first time that the event is at or before.
        int time = 0;
        while (first != 0 && time < period_ - 1 && solver_.val(first + time) < 0) {
            ++time;
        }
        result.times.push_back(time);
    }
    return result;
}

std::vector<int> OrderEncoding::core(std::vector<int> active) {
    std::erase_if(active, [this](int group) { return !solver_.failed(selectorOf(group)); });
    return active;
}

} // namespace swy::timetable
