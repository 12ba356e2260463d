#include "engine/kinds/packing/methods/mip.h"

#include "engine/core/field_builder.h"
#include "engine/kinds/packing/methods/shared/flow_model.h"

namespace swy::packing {

Fields mipOptions() {
    return {choiceField("model", msg("Model"),
                        msg("With a switch for each level of each resource, or with whole edges only."))
                .of({{"levels", msg("Levels")}, {"flow", msg("Flow")}})
                .orElse("levels")};
}

void solveByMip(const Context& context) {
    const FlowModel model(context, context.options.methodOptions["model"].text() != "flow");
    const auto offer = [&](const std::vector<double>& values) {
        // CBC's tolerance may let a bin pass the size.
        if (Packing packing = context.sequence.packingOf(Evaluator(context.sequence).startsOf(model.binOf(values, 1)));
            !packing.size) {
            context.reporter.offer(std::move(packing));
        }
    };
    const auto shouldStop = [&context] { return context.reporter.shouldStop(); };
    const auto raise = [&context](double bound) { context.raiseBound(bound); };

    context.offer(context.sequence.least());
    if (shouldStop()) {
        return;
    }
    const lp::MipResult result =
        lp::solve(model.mip, {.shouldStop = shouldStop, .onSolution = offer, .onBound = raise});
    if (result.status == lp::MipStatus::Optimal) {
        raise(result.objective);
    }
}

} // namespace swy::packing
