#include "engine/kinds/timetable/methods/shared/first_timetable.h"
#include "engine/kinds/timetable/methods/shared/time_mip.h"
#include "engine/kinds/timetable/methods/solvers.h"

namespace swy::timetable {

// The baseline: CBC on the model with times, with no reduction, no cuts and no first timetable of ours.
void solveTextbookMip(const Scenario& scenario, const SolveOptions& options, Reporter<Timetable>& reporter) {
    const Context context{scenario, options, reporter, Network(scenario, Reduction::None)};
    const Network& network = context.network;
    if (network.isContradictory() || network.arcs().empty()) {
        // Nothing is left to decide.
        if (findFirstTimetable(context)) {
            context.offerOptimum({});
        }
        return;
    }
    solveTimeMip(context, context.stopper(), options.iterationLimit);
}

} // namespace swy::timetable
