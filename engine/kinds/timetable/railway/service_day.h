#pragma once

#include "engine/kinds/timetable/railway/figures.h"

namespace swy::timetable {

/// One train of the service day.
struct Train {
    /// Its line's id, its direction and its departure.
    std::string id;
    int trip = 0;
    /// For each call, in steps from midnight.
    std::vector<CallTimes> times;
};

/// The `service` fields.
[[nodiscard]] Fields serviceFields();

/// All trains that set out within the service hours. Periods count from midnight. Throws InputError if there are none.
[[nodiscard]] std::vector<Train> serviceDay(const Scenario& scenario, const Timetable& timetable);

} // namespace swy::timetable
