#pragma once

#include "engine/core/reporter.h"
#include "engine/kinds/basestation/plan.h"

// The rules of range and interference, as all methods use them. Lengths stay squared, to need no roots.
namespace swy::basestation {

using ScheduleReporter = Reporter<Schedule>;
using StopTest = std::function<bool()>;

[[nodiscard]] inline StopTest stopTestOf(const ScheduleReporter& reporter) {
    return [&reporter] { return reporter.shouldStop(); };
}

[[nodiscard]] inline double squaredLength(const Scenario& scenario, int station, int user) {
    return squaredDistance(scenario.stations[station].position, scenario.users[user].position);
}

[[nodiscard]] inline double squaredRange(const Scenario& scenario) {
    return scenario.range * scenario.range * edgeTolerance;
}

/// The squared radius of the disk that a transmission of this squared length disturbs.
[[nodiscard]] inline double squaredReach(const Scenario& scenario, double squared) {
    return squared * ((1 + scenario.margin) * (1 + scenario.margin) * edgeTolerance);
}

[[nodiscard]] inline bool lockAdmits(const Scenario& scenario, int station, int user) {
    return scenario.users[user].lockedStation == none || scenario.users[user].lockedStation == station;
}

} // namespace swy::basestation
