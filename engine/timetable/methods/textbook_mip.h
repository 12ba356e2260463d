#pragma once

#include "engine/core/reporter.h"
#include "engine/timetable/plan.h"

namespace swy::timetable {

/// The method `textbook-mip`: CBC with a time for each event and a whole number of periods for each activity.
void solveTextbookMip(const Scenario& scenario, const SolveOptions& options, Reporter<Timetable>& reporter);

} // namespace swy::timetable
