#pragma once

#include "engine/kinds/timetable/scenario.h"

namespace swy::timetable {

/// For each section, the calls at which runs over it end.
[[nodiscard]] std::vector<std::vector<CallRef>> runsBySection(const Scenario& scenario);

/// The least time between two trains that follow each other over a section.
[[nodiscard]] int headwayBetween(const Scenario& scenario, CallRef first, CallRef second);

/// Adds the activities that hold exactly when trains keep their headways, do not overtake within a section, and do not
/// meet on single track.
void separateTrains(Scenario& scenario, Diagnostics& found);

} // namespace swy::timetable
