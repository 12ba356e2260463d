// The method `benders`: branch and cut on primaries, servers, trenches and assignments, with the flows of cables left
// to cuts. All threads share one tree, and each has a master of its own with its own cuts.

#include "engine/core/field_builder.h"
#include "engine/core/parallel.h"
#include "engine/kinds/trench/methods/shared/benders_master.h"
#include "engine/kinds/trench/methods/shared/construction.h"
#include "engine/kinds/trench/methods/solvers.h"

namespace swy::trench {
namespace {

Stabilisation stabilisationOf(const SolveOptions& options) {
    const Fields fields = bendersOptions();
    const std::string name = RecordReader(options.methodOptions, fields).text("stabilisation");
    if (name == "in-out") {
        return Stabilisation::InOut;
    }
    return name == "off" ? Stabilisation::Off : Stabilisation::Epsilon;
}

} // namespace

Fields bendersOptions() {
    return {choiceField("stabilisation", msg("Stabilisation"),
                        msg("Where cuts are sought: also further inside, just beside the LP's solution, or at it."))
                .of({{"in-out", msg("In-out")}, {"epsilon", msg("Beside")}, {"off", msg("Off")}})
                .orElse("in-out")};
}

void solveByBenders(Context& context, const SolveOptions& options) {
    const Stabilisation stabilisation = stabilisationOf(options);
    context.offer(construct(context.network, context.footing));

    const DesignModel model(context.network, Remainder(context.network), context.stopper());
    lp::Tree tree(treeSettings(context, context.stopper()));
    runInParallel(options.threads, [&](int /*thread*/) {
        Benders benders(context, model, stabilisation, context.stopper());
        tree.work(benders);
    });
}

} // namespace swy::trench
