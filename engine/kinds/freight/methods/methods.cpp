#include "engine/kinds/freight/methods/shared/bound.h"
#include "engine/kinds/freight/methods/shared/obstacles.h"
#include "engine/kinds/freight/methods/shared/outcome.h"
#include "engine/kinds/freight/methods/solvers.h"
#include "engine/kinds/freight/model.h"

namespace swy::freight {
namespace {

/// Settles the scenarios that need no search, so that no method has to.
template <void (*run)(const Scenario&, const SolveOptions&, TrainReporter&)>
void guarded(const Scenario& scenario, const SolveOptions& options, TrainReporter& reporter) {
    if (Diagnostics obstacles = findObstacles(scenario); !obstacles.empty()) {
        reporter.proveInfeasible(std::move(obstacles));
        return;
    }
    if (scenario.shipments.empty()) {
        reporter.offer(trainsOf(Draft(scenario)));
        reporter.raiseBound(loadBound(scenario));
        // Several locked transfers may share engines, which only `auto` looks for.
        if (run != solveAutomatically || reporter.shouldStop()) {
            return;
        }
    }
    run(scenario, options, reporter);
}

} // namespace

std::vector<MethodOf<Model>> methods() {
    return {{{"auto",
              msg("Ruin and recreate over hubs, routes and times, beside a bound by column generation."),
              {iterationsOption()}},
             guarded<solveAutomatically>},
            {{"route-then-schedule",
              msg("For one hub: the cheapest routes by branch and cut, then the times with the least yard space."),
              routeThenScheduleOptions(), false},
             guarded<routeThenSchedule>},
            {{"column-generation", msg("Generates trains at the times of a grid, and dives to a plan."),
              columnGenerationOptions(), false},
             guarded<generateColumns>},
            {{"compact", msg("CBC on one model of routes, times and engines; for a handful of shipments.")},
             guarded<solveCompact>}};
}

} // namespace swy::freight
