#pragma once

#include "engine/core/reporter.h"
#include "engine/kinds/timetable/plan.h"

namespace swy::timetable {

/// Whether the formula, which grows with the period, is small enough to build.
[[nodiscard]] bool fitsSat(const Scenario& scenario);

/// The method `sat`: any valid timetable, or a proof that there is none.
void solveBySat(const Scenario& scenario, const SolveOptions& options, Reporter<Timetable>& reporter);

} // namespace swy::timetable
