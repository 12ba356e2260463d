#pragma once

#include "engine/core/reporter.h"
#include "engine/kinds/timetable/plan.h"

namespace swy::timetable {

/// The method `sat`: any valid timetable, or a proof that there is none, from the order encoding. Weights play no part.
void solveBySat(const Scenario& scenario, const SolveOptions& options, Reporter<Timetable>& reporter);

} // namespace swy::timetable
