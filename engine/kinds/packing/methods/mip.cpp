#include "engine/kinds/packing/methods/mip.h"

#include "engine/core/field_builder.h"
#include "engine/kinds/packing/methods/shared/flow_model.h"

#include <algorithm>

namespace swy::packing {
namespace {

/// With factors further apart than this, CBC cuts off plans and proves bounds that are too high.
constexpr Amount widestRatioOfNeeds = 100'000;

} // namespace

Fields mipOptions() {
    return {choiceField("model", msg("Model"),
                        msg("With a switch for each level of each resource, or with whole edges only."))
                .of({{"levels", msg("Levels")}, {"flow", msg("Flow")}})
                .orElse("levels")};
}

void solveByMip(const Context& context) {
    const Amounts& least = context.sequence.least();
    const Amount negligible = *std::max_element(least.begin(), least.end()) / widestRatioOfNeeds;
    const FlowModel model(context, context.options.methodOptions["model"].text() != "flow", negligible);
    bool hasOwnPlan = false;
    const auto offer = [&](const std::vector<double>& values) {
        // CBC's tolerance may let a bin pass the size.
        if (Packing packing = context.sequence.packingOf(Evaluator(context.sequence).startsOf(model.binOf(values, 1)));
            !packing.size) {
            hasOwnPlan = true;
            context.reporter.offer(std::move(packing));
        }
    };
    const auto shouldStop = [&context] { return context.reporter.shouldStop(); };
    const auto raise = [&context](double bound) { context.raiseBound(bound); };

    const bool hasStart = context.reporter.best() != nullptr;
    context.offer(context.sequence.least());
    if (!shouldStop()) {
        const lp::MipResult result =
            lp::solve(model.mip, {.shouldStop = shouldStop, .onSolution = offer, .onBound = raise});
        if (result.status == lp::MipStatus::Optimal) {
            raise(result.objective);
        }
    }

    if (!hasOwnPlan && !hasStart && context.reporter.bound() < context.bestCount()) {
        context.reporter.remark(note(msg("CBC found no plan. This is the least magazine that holds each single job.")));
    }
}

} // namespace swy::packing
