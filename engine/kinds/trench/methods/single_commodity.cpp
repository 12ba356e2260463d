#include "engine/kinds/trench/methods/shared/compact_model.h"
#include "engine/kinds/trench/methods/solvers.h"

namespace swy::trench {

void solveSingleCommodity(Context& context, const SolveOptions& /*options*/) {
    DesignModel model(context.network, Remainder(context.network), context.stopper());
    addFlow(context.network, model, model.sites());
    solveCompactModel(context, model);
}

} // namespace swy::trench
