#include "engine/kinds/timetable/methods/shared/cycles/cycle_bound.h"
#include "engine/kinds/timetable/methods/shared/cycles/cycle_mip.h"
#include "engine/kinds/timetable/methods/shared/first_timetable.h"
#include "engine/kinds/timetable/methods/solvers.h"

namespace swy::timetable {
namespace {

// The method `mip`: cutting planes first, and then CBC on the cycle model with those that have a price.
void cutAndBranch(const Context& context) {
    const SolveOptions& options = context.options;
    Reporter<Timetable>& reporter = context.reporter;
    CycleBound bound(context);
    // The cutting planes get half the time, unless an iteration limit keeps the clock out of it.
    const auto hasTimeForCuts = [&] {
        return options.iterationLimit || reporter.secondsElapsed() < reporter.secondsLeft();
    };
    while (!bound.hasStalled() && !reporter.shouldStop() && hasTimeForCuts()) {
        bound.step();
    }
    if (!reporter.shouldStop()) {
        solveCycleMip(context, bound.cuts(), context.stopper(), options.iterationLimit);
    }
}

} // namespace

void solveOnCycleBasis(const Scenario& scenario, const SolveOptions& options, Reporter<Timetable>& reporter) {
    const Context context{scenario, options, reporter, Network(scenario, Reduction::Exact)};
    improveFirstTimetable(context, [&context] { cutAndBranch(context); });
}

} // namespace swy::timetable
