#include "engine/kinds/timetable/methods/shared/delay_cut.h"
#include "engine/kinds/timetable/methods/shared/first_timetable.h"
#include "engine/kinds/timetable/methods/solvers.h"

#include <algorithm>
#include <limits>

namespace swy::timetable {
namespace {

/// CBC is asked once minimum cuts have gained nothing for all delays. Its node limit is this, times 4 for each idle
/// round, so that easy gains at any delay come before a hard proof at one.
constexpr int baseCutNodes = 5;
/// Keeps that limit within an int.
constexpr int mostIdleRounds = 10;

// A local search: for each delay in turn, the set of nodes that gains most is delayed. Delaying a set by d is delaying
// the rest by the period less d, so half the delays are enough. It proves no bound.
void delayWhileGaining(const Context& context) {
    const SolveOptions& options = context.options;
    Reporter<Timetable>& reporter = context.reporter;
    Times times = context.bestTimes();
    Random random(options.seed);
    const int delayCount = context.scenario.period / 2;
    std::int64_t stepsLeft = options.iterationLimit.value_or(std::numeric_limits<std::int64_t>::max());
    // How many delays in a row have gained nothing, and for how many in a row CBC has proven that.
    int idleCount = 0;
    int provenCount = 0;
    int delay = 0;
    for (; provenCount < delayCount && stepsLeft > 0 && !reporter.shouldStop(); --stepsLeft) {
        delay = delay % delayCount + 1;
        const DelayCut cut(context.network, times, delay);
        const int idleRounds = std::min(mostIdleRounds, idleCount / delayCount);
        DelayCut::Outcome outcome;
        if (idleRounds == 0) {
            outcome.hasGained = cut.improveQuickly(times, random);
        } else {
            outcome = cut.improveExactly(times, baseCutNodes << (2 * idleRounds), context.stopper());
        }

        if (outcome.hasGained) {
            context.offer(times);
            idleCount = 0;
            provenCount = 0;
        } else {
            ++idleCount;
            provenCount = outcome.isBest ? provenCount + 1 : 0;
        }
    }

    if (provenCount == delayCount) {
        reporter.remark(note(msg("No delay cut improves this timetable.")));
    }
}

} // namespace

void solveByDelayCuts(const Scenario& scenario, const SolveOptions& options, Reporter<Timetable>& reporter) {
    const Context context{scenario, options, reporter, Network(scenario, Reduction::Exact)};
    improveFirstTimetable(context, [&context] { delayWhileGaining(context); });
}

} // namespace swy::timetable
