#pragma once

#include "engine/kinds/timetable/plan.h"

// What a timetable means at the line level. Times are in the scenario's unit.
namespace swy::timetable {

/// An activity that is a little too short is taken as that, not as almost a period too long.
[[nodiscard]] int durationOf(const Scenario& scenario, const Timetable& timetable, int activity);

/// For a transfer or a turn: from the arrival to the first departure that leaves the least time required.
[[nodiscard]] int waitOf(const Rule& rule, const Scenario& scenario, const Timetable& timetable);

/// Passenger-minutes above the least time of a transfer.
[[nodiscard]] double lossAtTransfer(const Scenario& scenario, const Timetable& timetable, int transfer);

/// At the ends of a trip, both times are the same.
struct CallTimes {
    int arrival = 0;
    int departure = 0;
};

/// The times of the trip's train that leaves first in the period; they run on past the period's end.
[[nodiscard]] std::vector<CallTimes> timesOf(const Trip& trip, const Scenario& scenario, const Timetable& timetable);

/// The round trip with its turns, divided by the interval. For a line that does not return, the trains under way.
[[nodiscard]] int trainSets(const Scenario& scenario, const Timetable& timetable, int line);

} // namespace swy::timetable
