#include "engine/kinds/trench/methods/shared/obstacles.h"
#include "engine/kinds/trench/methods/solvers.h"
#include "engine/kinds/trench/model.h"

namespace swy::trench {
namespace {

/// Runs a method if the scenario has a plan, and else reports why it has none.
template <void (*run)(Context&, const SolveOptions&)>
void guarded(const Scenario& scenario, const SolveOptions& options, Reporter<Layout>& reporter) {
    const Network network(scenario);
    Diagnostics obstacles;
    const auto shouldStop = [&reporter] { return reporter.shouldStop(); };
    if (auto footing = findFooting(scenario, network, shouldStop, obstacles)) {
        Context context(network, std::move(*footing), reporter);
        run(context, options);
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
