#include "engine/kinds/flow/methods/searches.h"
#include "engine/kinds/flow/methods/shared/master.h"
#include "engine/kinds/flow/methods/shared/obstacles.h"
#include "engine/kinds/flow/methods/shared/precise_routing.h"
#include "engine/kinds/flow/model.h"

#include <cmath>

namespace swy::flow {
namespace {

/// The LP without strong rows, with no link decided. Its routes are a plan, and its bound is infinite if there is none.
/// None if that could not be settled.
std::optional<Routing> firstRouting(const Network& network, const std::function<bool()>& shouldStop) {
    Master master(network, {.strong = Separation::Off, .hasDeepDuals = false}, shouldStop);
    const Master::Outcome outcome = master.solve();
    if (std::isinf(outcome.bound)) {
        return Routing{unlimited, {}, master.scarceLinks()};
    }
    if (outcome.isSolved) {
        Routes routes = master.routes();
        if (std::isfinite(network.costOf(routes)) && (!isSmall(network) || fittedExactly(network, routes))) {
            return Routing{outcome.bound, std::move(routes)};
        }
    }
    return routePrecisely(network, master.locks(), shouldStop);
}

/// The plan that the user starts from may exist all the same, by the checker's tolerance.
void disprove(const Context& context, Diagnostics reason) {
    if (context.reporter.best()) {
        context.raiseBound(unlimited);
    } else {
        context.reporter.proveInfeasible(std::move(reason));
    }
}

/// Settles first whether there is a plan at all. `keepsItsPlan` is for `auto`: the others are to show what they find by
/// themselves.
template <void (*run)(Context&, const SolveOptions&), bool keepsItsPlan = false>
void guarded(const Scenario& scenario, const SolveOptions& options, Reporter<Design>& reporter) {
    Context context(scenario, reporter);
    if (Diagnostics late = findLateCommodities(scenario, context.network); !late.empty()) {
        disprove(context, std::move(late));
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
    std::optional<Routing> first = firstRouting(context.network, context.incumbent.stopper());
    if (first && std::isinf(first->bound)) {
        disprove(context, {explainLackOfCapacity(scenario, context.network, first->isScarce)});
        return;
    }

    if (keepsItsPlan && first) {
        context.incumbent.offer(std::move(first->routes));
        context.raiseBound(first->bound);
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
