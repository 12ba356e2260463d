#include "engine/kinds/timetable/methods/automatic/automatic.h"
#include "engine/kinds/timetable/methods/sat.h"
#include "engine/kinds/timetable/methods/solvers.h"
#include "engine/kinds/timetable/model.h"

namespace swy::timetable {
namespace {

using MethodFunction = void (*)(const Scenario&, const SolveOptions&, Reporter<Timetable>&);

/// Refuses route choice.
template <MethodFunction run>
void onFixedWeights(const Scenario& scenario, const SolveOptions& options, Reporter<Timetable>& reporter) {
    if (scenario.travel.choosesRoutes) {
        throw InputError(msg("This method needs fixed weights. Choose “auto”, or take the weights from the routes."),
                         {.field = "routing"});
    }
    run(scenario, options, reporter);
}

/// Refuses route choice and symmetry.
template <MethodFunction run>
void onActivitiesAlone(const Scenario& scenario, const SolveOptions& options, Reporter<Timetable>& reporter) {
    if (!scenario.derived.mirrors.empty()) {
        throw InputError(msg("This method cannot keep a symmetry minute. Choose “auto”, or clear that."),
                         {.field = "symmetry"});
    }
    onFixedWeights<run>(scenario, options, reporter);
}

} // namespace

std::vector<MethodOf<Model>> methods() {
    return {
        {{"auto",
          msg("A valid timetable at once, then annealing on all threads, and a proof where the network is small."),
          {boundShareOption(), iterationsOption()}},
         solveAutomatically},
        {{"modulo-simplex",
          msg("Exchanges arcs of a spanning tree, with single-node and waiting-edge cuts, until nothing is gained."),
          {iterationsOption()}},
         onActivitiesAlone<solveByModuloSimplex>},
        {{"delay-cuts", msg("Delays the set of events that gains most, for each delay in turn."), {iterationsOption()}},
         onActivitiesAlone<solveByDelayCuts>},
        {{"mip", msg("CBC on a narrow cycle basis, with cycle and change-cycle inequalities."), {iterationsOption()}},
         onActivitiesAlone<solveOnCycleBasis>},
        {{"separator", msg("Cuts the network in two at light transfers, solves the sides at once, and joins them."),
          separatorOptions()},
         onActivitiesAlone<solveBySeparator>},
        {{"sat", msg("Any valid timetable, whatever its cost, or the requirements that rule one out.")}, solveBySat},
        {{"textbook-mip",
          msg("The textbook integer programme on CBC, for comparison. It proves small networks only."),
          {iterationsOption()}},
         onFixedWeights<solveTextbookMip>},
    };
}

} // namespace swy::timetable
