#include "engine/core/field_builder.h"
#include "engine/kinds/ovsf/methods/automatic.h"
#include "engine/kinds/ovsf/methods/exact/exact.h"
#include "engine/kinds/ovsf/methods/offline/offline.h"
#include "engine/kinds/ovsf/methods/online.h"
#include "engine/kinds/ovsf/methods/shared/cell.h"
#include "engine/kinds/ovsf/model.h"

namespace swy::ovsf {
namespace {

using Run = void (*)(const Scenario&, const SolveOptions&, Reporter<Assignment>&);

/// What holds for every method: clashing locks leave no plan, and each call that is served needs a code.
template <Run run>
void guarded(const Scenario& scenario, const SolveOptions& options, Reporter<Assignment>& reporter) {
    if (!scenario.lockClash.empty()) {
        reporter.proveInfeasible(scenario.lockClash);
        return;
    }
    reporter.raiseBound(scenario.servedCount);
    run(scenario, options, reporter);
}

template <Assignment (*serve)(const Scenario&)>
void offerServed(const Scenario& scenario, const SolveOptions& /*options*/, Reporter<Assignment>& reporter) {
    reporter.offer(serve(scenario));
}

template <Choice choice>
Assignment serveBy(const Scenario& scenario) {
    return serveTopDown(scenario, choice);
}

Field tableWorkOption() {
    return integerField("table-work", msg("Table work"),
                        msg("The comparisons of signatures after which CBC takes a step over."))
        .within(0, 1e12)
        .orElse(static_cast<double>(usualTableWork));
}

void solveExactly(const Scenario& scenario, const SolveOptions& options, Reporter<Assignment>& reporter) {
    const Fields fields{tableWorkOption()};
    const bool isExact = offerExact(
        scenario, [&reporter] { return reporter.shouldStop(); },
        static_cast<std::int64_t>(RecordReader(options.methodOptions, fields).number("table-work")), reporter);
    if (!isExact) {
        reporter.remark(
            note(msg("The method was stopped before its end. The greedy rule served the calls that were left.")));
    }
}

void solveOfflineFromGreedy(const Scenario& scenario, const SolveOptions& options, Reporter<Assignment>& reporter) {
    reporter.offer(serveTopDown(scenario, Choice::FewestCodes));
    solveOffline(scenario, options, reporter);
}

/// A method that always begins from the scenario, never from a stored plan.
MethodInfo strategy(const char* name, Message summary, Fields options = {}) {
    return {name, std::move(summary), std::move(options), false};
}

} // namespace

std::vector<MethodOf<Model>> methods() {
    return {
        {{"auto",
          msg("The best of greedy and exact, which settles a single insert; then offline."),
          {iterationsOption()}},
         guarded<solveAutomatically>},
        {{"offline",
          msg("The least total for the whole sequence, known in advance: local search, with proofs where it is small."),
          {iterationsOption()}},
         guarded<solveOfflineFromGreedy>},
        {strategy("exact", msg("At each insert, the fewest moves that make room."), {tableWorkOption()}),
         guarded<solveExactly>},
        {strategy("greedy", msg("At each insert, the tightest gap, or else the subtree with the fewest codes.")),
         guarded<offerServed<serveBy<Choice::FewestCodes>>>},
        {strategy("dca", msg("At each insert, the subtree with the least load. It is not optimal.")),
         guarded<offerServed<serveBy<Choice::LeastLoad>>>},
        {strategy("first-fit", msg("The leftmost free code, or else a greedy repair; the baseline.")),
         guarded<offerServed<serveBy<Choice::FirstFit>>>},
        {strategy("compact", msg("Keeps the codes sorted and packed, with at most one move a level in each step.")),
         guarded<offerServed<serveCompact>>},
        {strategy("gap", msg("Keeps one gap tree a level, so that an insert never moves a code.")),
         guarded<offerServed<serveGap>>},
        {strategy("two-gap", msg("Two placements a request on average at most, in a tree that is one level taller.")),
         guarded<offerServed<serveTwoGap>>},
    };
}

} // namespace swy::ovsf
