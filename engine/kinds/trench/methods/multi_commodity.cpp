#include "engine/kinds/trench/methods/shared/compact_model.h"
#include "engine/kinds/trench/methods/solvers.h"

namespace swy::trench {

void solveMultiCommodity(Context& context, const SolveOptions& /*options*/) {
    constexpr std::size_t mostFlows = 1'500'000;
    const Remainder all(context.network);
    if (const std::size_t count = std::count(all.hasSite.begin(), all.hasSite.end(), 1) * all.hasArc.size();
        count > mostFlows) {
        throw InputError(msg("This model would have %1 flow columns, and takes up to %2. Choose “auto” or “benders”.",
                             count, mostFlows));
    }
    DesignModel model(context.network, all, context.stopper());
    for (const int& site : model.sites()) {
        addFlow(context.network, model, {&site, 1});
    }
    solveCompactModel(context, model);
}

} // namespace swy::trench
