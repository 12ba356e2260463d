#include "engine/timetable/methods/order_encoding.h"

#include <algorithm>

namespace swy::timetable {

OrderEncoding::OrderEncoding(const Scenario& scenario, const std::vector<Requirement>& requirements, bool isSwitchable,
                             std::function<bool()> shouldStop)
    : period_(scenario.period), shouldStop_(std::move(shouldStop)), firstVariable_(scenario.events.size()),
      variableCount_(static_cast<int>(requirements.size())) {
    solver_.set("quiet", 1);
    solver_.connect_terminator(this);
    for (int index = 0; index < std::ssize(requirements); ++index) {
        if (shouldStop_()) {
            return;
        }
        encode(requirements[index], isSwitchable ? index + 1 : 0);
    }
    solver_.reserve(variableCount_);
    isComplete_ = true;
}

void OrderEncoding::declare(int event) {
    if (firstVariable_[event] == 0) {
        firstVariable_[event] = variableCount_ + 1;
        variableCount_ += period_ - 1;
        for (int variable = firstVariable_[event]; variable < variableCount_; ++variable) {
            for (const int literal : {-variable, variable + 1, 0}) {
                solver_.add(literal);
            }
        }
    }
}

void OrderEncoding::addOutside(int event, int first, int last) {
    if (first > 0) {
        solver_.add(firstVariable_[event] + first - 1);
    }
    if (last < period_ - 1) {
        solver_.add(-(firstVariable_[event] + last));
    }
}

void OrderEncoding::encode(const Requirement& requirement, int selector) {
    declare(requirement.to);
    declare(requirement.from.value_or(requirement.to));
    // The forbidden differences form diagonal bands, which are covered by the largest squares that fit them.
    const int width = period_ - 2 - requirement.span;
    const int side = requirement.from ? width / 2 : 0;
    const int lastCorner = requirement.from ? period_ - 1 : 0;
    for (int low = requirement.lower + requirement.span + 1 - 3 * period_; low < period_; low += period_) {
        for (int corner = -side; corner <= lastCorner; ++corner) {
            const int first = corner + side + low;
            const int last = corner + low + width;
            if (last < 0 || first >= period_) {
                continue;
            }
            if (selector != 0) {
                solver_.add(-selector);
            }
            if (requirement.from) {
                addOutside(*requirement.from, corner, corner + side);
            }
            addOutside(requirement.to, first, last);
            solver_.add(0);
        }
    }
}

Satisfiability OrderEncoding::solve(const std::vector<int>& active, int conflictLimit) {
    if (!isComplete_) {
        return Satisfiability::Unknown;
    }
    for (const int requirement : active) {
        solver_.assume(requirement + 1);
    }
    solver_.limit("conflicts", conflictLimit);
    switch (solver_.solve()) {
    case 10: return Satisfiability::Yes;
    case 20: return Satisfiability::No;
    default: return Satisfiability::Unknown;
    }
}

Timetable OrderEncoding::timetable() {
    Timetable result;
    for (const int first : firstVariable_) {
        int time = 0;
        while (first != 0 && time < period_ - 1 && solver_.val(first + time) < 0) {
            ++time;
        }
        result.times.push_back(time);
    }
    return result;
}

std::vector<int> OrderEncoding::core(std::vector<int> active) {
    std::erase_if(active, [this](int requirement) { return !solver_.failed(requirement + 1); });
    return active;
}

} // namespace swy::timetable
