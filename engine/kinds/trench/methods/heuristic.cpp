// The method `heuristic`: the greedy construction, alone and then guided by each solution of the Benders LP while its
// cuts are added. It never branches, so its bound is that of the LP.

#include "engine/core/field_builder.h"
#include "engine/kinds/trench/methods/shared/benders_master.h"
#include "engine/kinds/trench/methods/shared/construction.h"
#include "engine/kinds/trench/methods/solvers.h"

namespace swy::trench {

Fields heuristicOptions() {
    return {booleanField("guided", msg("Guided"),
                         msg("It runs again after each round of cuts on the Benders LP, which also gives a bound."))
                .orElse(true)};
}

void runHeuristic(Context& context, const SolveOptions& options) {
    context.offer(construct(context.network, context.footing));
    const Fields fields = heuristicOptions();
    if (!RecordReader(options.methodOptions, fields).value("guided").boolean()) {
        return;
    }

    const DesignModel model(context.network, Remainder(context.network), context.stopper());
    Benders benders(context, model, Stabilisation::InOut, context.stopper());
    benders.cut([&](double bound) {
        benders.round();
        context.raiseBound(bound);
    });
}

} // namespace swy::trench
