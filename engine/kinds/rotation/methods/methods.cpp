#include "engine/kinds/rotation/methods/automatic/automatic.h"
#include "engine/kinds/rotation/methods/coarse_to_fine/coarse_to_fine.h"
#include "engine/kinds/rotation/methods/shared/obstacles.h"
#include "engine/kinds/rotation/model.h"

namespace swy::rotation {
namespace {

/// Runs a method only if each trip has a composition, which all of them take for granted.
template <void (*run)(const Context&, const SolveOptions&, RotationReporter&)>
void guarded(const Scenario& scenario, const SolveOptions& options, RotationReporter& reporter) {
    const Context context(scenario, [&reporter] { return reporter.shouldStop(); });
    if (scenario.trips.empty()) {
        reporter.offer({});
    }
    if (reporter.shouldStop()) {
        return;
    }

    if (Diagnostics impossible = findImpossibleTrips(context); !impossible.empty()) {
        reporter.proveInfeasible(std::move(impossible));
    } else {
        run(context, options, reporter);
    }
}

} // namespace

std::vector<MethodOf<Model>> methods() {
    return {
        {{"auto",
          msg("Flows and branch-and-price on station timelines, then local search for maintenance and regularity."),
          {iterationsOption()}},
         guarded<solveAutomatically>},
        {{"coarse-to-fine", msg("Column generation over pairs of trips in three layers, then CBC on its columns."),
          coarseToFineOptions()},
         guarded<solveCoarseToFine>},
    };
}

} // namespace swy::rotation
