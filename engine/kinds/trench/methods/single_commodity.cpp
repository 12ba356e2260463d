// The method `scf`: the design model with one flow that counts the cables in each trench. It is small, but its LP is
// weak, since a few cables need only a small share of a trench.

#include "engine/kinds/trench/methods/shared/compact_model.h"
#include "engine/kinds/trench/methods/solvers.h"

namespace swy::trench {

void solveSingleCommodity(Context& context, const SolveOptions& /*options*/) {
    DesignModel model(context.network, Remainder(context.network), context.stopper());
    addFlow(context.network, model, model.sites());
    solveCompactModel(context, model);
}

} // namespace swy::trench
