#pragma once

#include "engine/core/reporter.h"
#include "engine/kinds/timetable/plan.h"

namespace swy::timetable {

[[nodiscard]] Field boundShareOption();

/// The method `auto`: a first timetable, a bound, annealing, and CBC beside it on small networks.
void solveAutomatically(const Scenario& scenario, const SolveOptions& options, Reporter<Timetable>& reporter);

} // namespace swy::timetable
