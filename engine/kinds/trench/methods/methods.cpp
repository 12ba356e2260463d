#include "engine/kinds/trench/methods/shared/obstacles.h"
#include "engine/kinds/trench/methods/solvers.h"
#include "engine/kinds/trench/model.h"

namespace swy::trench {
namespace {

using Run = void (*)(Context&, const SolveOptions&);

/// Where costs are far apart, a plan may turn up that is tiny beside the dear arcs. The method then begins again with
/// those capped. Each time the plan is several times cheaper than before, so this ends soon.
void runAtFittingScale(Run run, const Scenario& scenario, const Network& first, const Footing& footing,
                       const SolveOptions& options, Reporter<Layout>& reporter) {
    std::optional<Network> finer;
    while (true) {
        Context context(finer ? *finer : first, footing, reporter);
        if (!context.needsFinerNetwork()) {
            run(context, options);
        }

        const double knownCost = reporter.bestObjective().value_or(0);
        if (!context.needsFinerNetwork() || knownCost == 0 || reporter.shouldStop()) {
            return;
        }
        finer.emplace(scenario, knownCost);
    }
}

/// Runs a method if the scenario has a plan, and else reports why it has none.
template <Run run>
void guarded(const Scenario& scenario, const SolveOptions& options, Reporter<Layout>& reporter) {
    const Network network(scenario);
    Diagnostics obstacles;
    const auto shouldStop = [&reporter] { return reporter.shouldStop(); };
    if (const auto footing = findFooting(scenario, network, shouldStop, obstacles)) {
        runAtFittingScale(run, scenario, network, *footing, options, reporter);
    } else if (!obstacles.empty() && !reporter.best()) {
        reporter.proveInfeasible(std::move(obstacles));
    }
}

} // namespace

std::vector<MethodOf<Model>> methods() {
    return {
        {{"auto",
          msg("Local search beside a Lagrangian bound that removes arcs and sites, and an exact method on the rest."),
          {iterationsOption()}},
         guarded<solveAutomatically>},
        {{"benders", msg("Branch and cut on trenches and servers, with cuts for connections and cable costs."),
          bendersOptions()},
         guarded<solveByBenders>},
        {{"heuristic", msg("Adds the server with the cheapest path for each client, guided by the LP or alone."),
          heuristicOptions(), false},
         guarded<runHeuristic>},
        {{"mcf", msg("CBC on a model with a flow for each site; strong but large.")}, guarded<solveMultiCommodity>},
        {{"scf", msg("CBC on a model that counts the cables in each trench; small but weak.")},
         guarded<solveSingleCommodity>}};
}

} // namespace swy::trench
