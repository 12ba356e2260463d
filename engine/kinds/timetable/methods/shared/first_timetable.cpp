#include "engine/kinds/timetable/methods/shared/first_timetable.h"

#include "engine/core/tolerance.h"
#include "engine/kinds/timetable/methods/sat.h"
#include "engine/kinds/timetable/methods/shared/clash/clash.h"
#include "engine/kinds/timetable/methods/shared/order_encoding.h"
#include "engine/kinds/timetable/methods/shared/spanning_forest.h"
#include "engine/kinds/timetable/methods/shared/sweeper.h"

namespace swy::timetable {
namespace {

/// Repair is quick where it works, but only SAT can tell that no timetable exists.
constexpr std::int64_t sweepsBeforeSat = 400;
/// What a broken bound costs, in whole periods of slack on the heaviest arc: so much that validity comes first.
constexpr float penaltyInPeriods = 1000;
/// The repair cools again and again, each time in so many sweeps.
constexpr int sweepsInRepairCooling = 40;
/// As a share of the penalty: warm enough that a broken bound is at times accepted.
constexpr float hottestRepair = 0.25F;

/// Starts without slack on the narrowest arcs, and sweeps with a penalty above any cost until no bound is broken.
bool construct(const Context& context, std::int64_t sweepLimit) {
    const Network& network = context.network;
    Times times = SpanningForest::ofNarrowArcs(network).timesFor(std::vector<double>(network.arcs().size()));
    const MoveBuilder builder(network);
    Sweeper sweeper(network, builder, context.options.seed, context.stopper());
    const float penalty = penaltyInPeriods * static_cast<float>(network.period());

    for (std::int64_t sweep = 0; network.evaluate(times).violations > 0; ++sweep) {
        if (sweep >= sweepLimit || context.reporter.shouldStop()) {
            return false;
        }
        const auto warmth =
            static_cast<float>(sweepsInRepairCooling - sweep % sweepsInRepairCooling) / sweepsInRepairCooling;
        sweeper.sweep(times, {hottestRepair * warmth * penalty, penalty});
    }

    context.offer(times);
    return true;
}

} // namespace

bool findFirstTimetable(const Context& context) {
    if (context.reporter.best()) {
        return true;
    }

    if (proveOverload(context.scenario, context.reporter)) {
        return false;
    }
    if (context.network.isContradictory()) {
        reportInfeasibility(context.scenario, context.reporter);
        return false;
    }

    if (construct(context, sweepsBeforeSat)) {
        return true;
    }
    if (fitsSat(context.scenario)) {
        solveBySat(context.scenario, context.options, context.reporter);
        return context.reporter.best() != nullptr;
    }
    return construct(context, context.options.iterationLimit.value_or(std::numeric_limits<std::int64_t>::max()));
}

void improveFirstTimetable(const Context& context, const std::function<void()>& improve) {
    Reporter<Timetable>& reporter = context.reporter;
    // A plan that the user starts from has a remark of its own.
    const bool hasStart = reporter.best() != nullptr;
    if (!findFirstTimetable(context)) {
        return;
    }
    // This takes the slack out of the events that the reduction has dropped.
    context.offer(context.bestTimes());
    const double firstCost = reporter.bestObjective().value();

    improve();

    if (!hasStart && reporter.bestObjective() == firstCost && !meets(reporter.bound(), firstCost)) {
        reporter.remark(note(msg("This is the first valid timetable, from which the method sets out. It found no "
                                 "better one.")));
    }
}

} // namespace swy::timetable
