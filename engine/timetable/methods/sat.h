#pragma once

#include "engine/core/reporter.h"
#include "engine/timetable/plan.h"

namespace swy::timetable {

/// Whether the formula, which grows with the period, is small enough to build.
[[nodiscard]] bool fitsSat(const Scenario& scenario);

/// The method `sat`: any valid timetable, or a proof that there is none.
void solveBySat(const Scenario& scenario, const SolveOptions& options, Reporter<Timetable>& reporter);

/// For a scenario known to be infeasible: few requirements that clash, or `fallback` where size or time forbid.
[[nodiscard]] Diagnostics explainInfeasibility(const Scenario& scenario, const Reporter<Timetable>& reporter,
                                               const Diagnostic& fallback);

/// The fallback where nothing more is known.
[[nodiscard]] Diagnostic unexplainedInfeasibility();

} // namespace swy::timetable
