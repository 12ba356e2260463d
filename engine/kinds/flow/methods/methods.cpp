#include "engine/kinds/flow/methods/searches.h"
#include "engine/kinds/flow/methods/shared/obstacles.h"
#include "engine/kinds/flow/model.h"

#include <cmath>

namespace swy::flow {
namespace {

/// The LP without strong rows settles whether there is a plan at all. `keepsItsPlan` is for `auto`: the others are to
/// show what they find by themselves.
template <void (*run)(Context&, const SolveOptions&), bool keepsItsPlan = false>
void guarded(const Scenario& scenario, const SolveOptions& options, Reporter<Design>& reporter) {
    Context context(scenario, reporter);
    if (Diagnostics late = findLateCommodities(scenario, context.network); !late.empty()) {
        reporter.proveInfeasible(std::move(late));
        return;
    }
    if (context.network.demands().empty()) {
        context.incumbent.offer({});
        context.raiseBound(context.network.paidCost());
        return;
    }

    if (const auto start = reporter.best()) {
        context.incumbent.offer(routesOf(scenario, context.network, *start));
    }
    Master master(context.network, {.strong = Separation::Off, .hasDeepDuals = false}, context.incumbent.stopper());
    const Master::Outcome outcome = master.solve();
    if (std::isinf(outcome.bound)) {
        if (!reporter.best()) {
            reporter.proveInfeasible({explainLackOfCapacity(scenario, context.network, master)});
        }
        return;
    }

    if (keepsItsPlan && outcome.isSolved) {
        context.incumbent.offer(master.routes());
        context.raiseBound(outcome.bound);
    }
    run(context, options);
}

} // namespace

std::vector<MethodOf<Model>> methods() {
    return {
        {{"auto",
          msg("Capacity scaling and neighbourhood search, beside branch-and-price with cuts."),
          {iterationsOption()}},
         guarded<solveAutomatically, true>},
        {{"branch-and-price", msg("Generates paths and branches on arcs; each of its parts is an option."),
          branchAndPriceOptions()},
         guarded<branchAndPrice>},
        {{"explicit-path", msg("CBC on a model with a few paths for each commodity."), explicitPathOptions()},
         guarded<solveExplicitPath>},
        {{"time-indexed", msg("CBC on a model with a copy of each arc for each time of arrival."),
          timeIndexedOptions()},
         guarded<solveTimeIndexed>},
    };
}

} // namespace swy::flow
