// The method `mcf`: the design model with a flow for each site, which is as great as the site is open and in no arc
// greater than its trench. Its LP is strong, but has a column for each site and arc.

#include "engine/kinds/trench/methods/shared/compact_model.h"
#include "engine/kinds/trench/methods/solvers.h"

#include <algorithm>

namespace swy::trench {
namespace {

/// A greater model is refused before it is built, to limit memory.
constexpr std::size_t mostFlowColumns = 1'500'000;

} // namespace

void solveMultiCommodity(Context& context, const SolveOptions& /*options*/) {
    const Remainder all(context.network);
    if (const std::size_t count = std::count(all.hasSite.begin(), all.hasSite.end(), 1) * all.hasArc.size();
        count > mostFlowColumns) {
        throw InputError(msg("This model would have %1 flow columns, and takes up to %2. Choose “auto” or “benders”.",
                             count, mostFlowColumns));
    }

    DesignModel model(context.network, all, context.stopper());
    for (const int& site : model.sites()) {
        addFlow(context.network, model, {&site, 1});
    }
    solveCompactModel(context, model);
}

} // namespace swy::trench
