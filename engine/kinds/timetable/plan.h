#pragma once

#include "engine/kinds/timetable/scenario.h"

namespace swy::timetable {

struct Timetable {
    /// For each of Scenario::events, its time within the period.
    std::vector<int> times;
};

[[nodiscard]] inline int wrap(std::int64_t time, int period) {
    const auto rest = static_cast<int>(time % period);
    return rest < 0 ? rest + period : rest;
}

/// The time that the helper event must have.
[[nodiscard]] int timeOf(const NextTrain& next, const Timetable& timetable, int period);

/// How much longer than its shortest duration `activity` lasts.
[[nodiscard]] int slackOf(const Activity& activity, const Timetable& timetable, int period);

[[nodiscard]] const Fields& solutionFields();

/// Throws InputError unless each event has a whole time. Times of events that no longer exist are passed over.
[[nodiscard]] Timetable decode(const Scenario& scenario, const Value& solution);
[[nodiscard]] Value encode(const Scenario& scenario, const Timetable& timetable);

} // namespace swy::timetable
