#pragma once

#include "engine/core/reporter.h"
#include "engine/kinds/timetable/plan.h"

// The methods that no other method calls.
namespace swy::timetable {

void solveTextbookMip(const Scenario& scenario, const SolveOptions& options, Reporter<Timetable>& reporter);

// Those of Lindner and Liebchen's paper. None of them keeps a symmetry minute.
void solveByModuloSimplex(const Scenario& scenario, const SolveOptions& options, Reporter<Timetable>& reporter);
void solveByDelayCuts(const Scenario& scenario, const SolveOptions& options, Reporter<Timetable>& reporter);
void solveOnCycleBasis(const Scenario& scenario, const SolveOptions& options, Reporter<Timetable>& reporter);

[[nodiscard]] Fields separatorOptions();
void solveBySeparator(const Scenario& scenario, const SolveOptions& options, Reporter<Timetable>& reporter);

} // namespace swy::timetable
