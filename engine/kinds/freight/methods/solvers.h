#pragma once

#include "engine/core/reporter.h"
#include "engine/kinds/freight/plan.h"

namespace swy::freight {

using TrainReporter = Reporter<Trains>;

// Each takes a scenario without obstacles. All but the first need shipments.

void solveAutomatically(const Scenario& scenario, const SolveOptions& options, TrainReporter& reporter);

[[nodiscard]] Fields routeThenScheduleOptions();
void routeThenSchedule(const Scenario& scenario, const SolveOptions& options, TrainReporter& reporter);

[[nodiscard]] Fields columnGenerationOptions();
void generateColumns(const Scenario& scenario, const SolveOptions& options, TrainReporter& reporter);

void solveCompact(const Scenario& scenario, const SolveOptions& options, TrainReporter& reporter);

} // namespace swy::freight
