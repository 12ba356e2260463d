#pragma once

#include "engine/kinds/timetable/scenario.h"

namespace swy::timetable {

/// `routing`, `changePenalty` and `demands`.
[[nodiscard]] Fields travelFields();

/// Takes a scenario that need not be valid.
[[nodiscard]] bool choosesRoutes(const Value& scenario);

/// Fills in `travel` of a scenario that is complete otherwise, and takes the weights off its legs if routes are chosen.
void readTravel(Scenario& scenario, Diagnostics& found);

} // namespace swy::timetable
