#pragma once

#include "engine/kinds/timetable/scenario.h"

namespace swy::timetable {

/// Adds the events and activities of `scenario.railway`, which must be free of errors.
void derive(Scenario& scenario, Diagnostics& found);

} // namespace swy::timetable
