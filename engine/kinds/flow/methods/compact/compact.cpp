#include "engine/core/field_builder.h"
#include "engine/kinds/flow/methods/compact/compact_model.h"
#include "engine/kinds/flow/methods/searches.h"
#include "engine/kinds/flow/methods/shared/amounts.h"
#include "engine/kinds/flow/methods/shared/brancher.h"

#include <algorithm>

// Both methods hand a compact model to CBC. Its bound holds only if the model has every plan, and CBC can tell its
// amounts apart.
namespace swy::flow {
namespace {

bool isOnTime(const Network& network, const Route& route) {
    double time = 0;
    for (const int link : route.links) {
        time += network.links()[link].time;
    }
    return isInTime(time, network.demands()[route.demand]);
}

/// Goes on from CBC's plan, if there is one, to a proof that does not rest on CBC.
void finishByBranchAndPrice(Context& context) {
    const double costByCbc = context.incumbent.cost();
    lp::Tree tree(treeSettings(context.incumbent, [&context](double bound) { context.raiseBound(bound); }));
    lp::PseudoCosts pseudoCosts(context.network.linkCount());
    Brancher brancher(context.incumbent, pseudoCosts, {});
    tree.work(brancher);

    context.reporter.remark(note(msg("The amounts are too fine for CBC's tolerances, so any bound comes from branch "
                                     "and price.")));
    if (context.incumbent.cost() < costByCbc) {
        context.reporter.remark(note(msg("Branch and price found this plan, which CBC had missed.")));
    }
}

void solve(Context& context, const CompactModel& model) {
    if (context.reporter.shouldStop()) {
        return;
    }
    const auto offer = [&](const std::vector<double>& values) {
        // Rounded times may let a late path pass. Without it the routes are incomplete, and the incumbent refuses them.
        Routes routes = model.routesOf(values);
        std::erase_if(routes, [&](const Route& route) { return !isOnTime(context.network, route); });
        context.incumbent.offer(std::move(routes));
    };
    const bool isTooFine = hasFineAmounts(context.network);
    const auto raise = [&](double bound) {
        if (model.isExact() && !isTooFine) {
            context.raiseBound(context.network.paidCost() + bound);
        }
    };

    const lp::MipResult result =
        lp::solve(model.mip(), {.shouldStop = context.incumbent.stopper(), .onSolution = offer, .onBound = raise});
    if (result.status == lp::MipStatus::Optimal) {
        raise(result.objective);
    }
    if (model.isExact()) {
        if (isTooFine) {
            finishByBranchAndPrice(context);
        }
        return;
    }

    if (result.status == lp::MipStatus::Infeasible && !isTooFine) {
        context.reporter.remark(note(msg("The scenario has a plan, but this model leaves them all out. Allow "
                                         "more paths or a greater multiplier.")));
    } else {
        context.reporter.remark(note(msg("This model leaves out some plans, so it gives no bound.")));
    }
}

} // namespace

Fields explicitPathOptions() {
    return {integerField("paths", msg("Paths"), msg("The most for each commodity with a time limit."))
                .within(1, 50)
                .orElse(3)};
}

void solveExplicitPath(Context& context, const SolveOptions& options) {
    const Fields fields = explicitPathOptions();
    solve(context,
          CompactModel::explicitPath(context.network, RecordReader(options.methodOptions, fields).integer("paths"),
                                     context.incumbent.stopper()));
}

Fields timeIndexedOptions() {
    return {numberField("multiplier", msg("Multiplier"),
                        msg("Steps in a unit of time. Without it, 1, 10, 100 or 1000, as the times need."))
                .within(1e-9, 1e6)};
}

void solveTimeIndexed(Context& context, const SolveOptions& options) {
    const Fields fields = timeIndexedOptions();
    solve(context, CompactModel::timeIndexed(context.network,
                                             RecordReader(options.methodOptions, fields).optionalNumber("multiplier"),
                                             context.incumbent.stopper()));
}

} // namespace swy::flow
