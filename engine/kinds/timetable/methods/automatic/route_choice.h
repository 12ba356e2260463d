#pragma once

#include "engine/core/reporter.h"
#include "engine/kinds/timetable/plan.h"

namespace swy::timetable {

/// `auto` where passengers choose their routes: it routes them and anneals on their weights by turns.
void solveWithRouteChoice(const Scenario& scenario, const SolveOptions& options, Reporter<Timetable>& reporter);

} // namespace swy::timetable
