#include "engine/core/field_builder.h"
#include "engine/core/parallel.h"
#include "engine/kinds/trench/methods/shared/benders_master.h"
#include "engine/kinds/trench/methods/shared/construction.h"
#include "engine/kinds/trench/methods/solvers.h"

namespace swy::trench {

Fields bendersOptions() {
    return {choiceField("stabilisation", msg("Stabilisation"),
                        msg("Where cuts are sought: also further inside, just beside the LP's solution, or at it."))
                .of({{"in-out", msg("In-out")}, {"epsilon", msg("Beside")}, {"off", msg("Off")}})
                .orElse("in-out")};
}

void solveByBenders(Context& context, const SolveOptions& options) {
    const Fields fields = bendersOptions();
    const std::string name = RecordReader(options.methodOptions, fields).text("stabilisation");
    const Stabilisation lesser = name == "off" ? Stabilisation::Off : Stabilisation::Epsilon;
    context.offer(construct(context.network, context.footing));
    const DesignModel model(context.network, Remainder(context.network), context.stopper());
    lp::Tree tree(treeSettings(context, context.stopper()));
    runInParallel(options.threads, [&](int /*thread*/) {
        Benders benders(context, model, name == "in-out" ? Stabilisation::InOut : lesser, context.stopper());
        tree.work(benders);
    });
}

} // namespace swy::trench
