#include "engine/kinds/trench/methods/shared/compact_model.h"

#include <algorithm>

namespace swy::trench {
namespace {

/// How many of the flow's cables cannot pass the arc in any plan, which tightens the row that ties them to its trench.
double cablesElsewhere(const Network& network, const DesignModel& model, std::size_t siteCount,
                       const Network::Arc& arc) {
    if (siteCount <= 1) {
        return 0;
    }
    // The cable of a primary passes only its own arc from the root. A primary that is no useful site has none.
    const double uselessCount = network.nodeCount() - static_cast<double>(model.sites().size());
    return std::max(0.0, network.primaries() - uselessCount - (arc.isFromRoot() ? 1 : 0));
}

} // namespace

void addFlow(const Network& network, DesignModel& model, std::span<const int> sites) {
    std::vector<lp::Row> balances(network.nodeCount(), {{}, 0, 0});
    for (const int site : sites) {
        balances[site].terms.push_back({model.siteColumn(site), -1});
    }

    const auto most = static_cast<double>(sites.size());
    for (const int index : model.arcs()) {
        const Network::Arc& arc = network.arcs()[index];
        const int column = model.mip.add({0, most, arc.cable});
        balances[arc.to].terms.push_back({column, 1});
        if (!arc.isFromRoot()) {
            balances[arc.from].terms.push_back({column, -1});
        }

        const double room = most - cablesElsewhere(network, model, sites.size(), arc);
        model.mip.rows.push_back({{{column, 1}, {model.arcColumn(index), -room}}, -lp::infinity, 0});
    }
    model.mip.rows.insert(model.mip.rows.end(), balances.begin(), balances.end());
}

void solveCompactModel(Context& context, const DesignModel& model) {
    if (context.shouldStop()) {
        return;
    }

    const lp::MipResult result = model.capacities.solve(
        model.mip, {.shouldStop = context.stopper(),
                    .onSolution = [&](const std::vector<double>& values) { context.offer(model.sketchOf(values)); },
                    .onBound = [&](double bound) { context.raiseBound(bound); }});
    if (result.status == lp::MipStatus::Optimal && !context.needsFinerNetwork()) {
        context.raiseBound(result.objective);
    }
}

} // namespace swy::trench
