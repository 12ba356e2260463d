#pragma once

#include "engine/core/reporter.h"
#include "engine/kinds/timetable/plan.h"

namespace swy::timetable {

/// For a scenario proven to have no timetable: reports that, with few requirements that clash and with remedies, as far
/// as size and time allow.
void reportInfeasibility(const Scenario& scenario, Reporter<Timetable>& reporter);

/// Reports a section whose trains' headways add up to more than the period, if there is one. SAT is slow to count.
bool proveOverload(const Scenario& scenario, Reporter<Timetable>& reporter);

} // namespace swy::timetable
