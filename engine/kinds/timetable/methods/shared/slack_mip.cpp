#include "engine/kinds/timetable/methods/shared/slack_mip.h"

#include "engine/core/assertion.h"
#include "engine/kinds/timetable/methods/shared/clash/clash.h"

#include <algorithm>
#include <cmath>

namespace swy::timetable {
namespace {

/// CBC's bounds on the way are those of LPs, and are lowered by this share for their tolerances.
constexpr double relativeBoundMargin = 1e-7;
/// The slack of an arc that is so many times heavier than the lightest is declared whole, so that a trace of it cannot
/// outweigh the light ones. The others come out whole by themselves, and branching on them would only cost time.
constexpr double heavyWeightRatio = 1e6;
/// CBC's optimum is exact to about 1e-10 of its size, so a part in this many of it is still within provenGap.
constexpr double mostCancelledCostInOptima = 1e3;

/// Of those above 0; 1 if there are none.
double lightestWeight(const Network& network) {
    double lightest = lp::infinity;
    for (const Arc& arc : network.arcs()) {
        if (arc.weight > 0) {
            lightest = std::min(lightest, arc.weight);
        }
    }
    return lightest < lp::infinity ? lightest : 1;
}

} // namespace

SlackMip::SlackMip(const Context& context) : context_(context) {
    if (context.reporter.best()) {
        start_ = context.bestTimes();
    }
    const double heavy = heavyWeightRatio * lightestWeight(context.network);
    for (const Arc& arc : context.network.arcs()) {
        addColumn({.upper = static_cast<double>(arc.span), .cost = arc.weight, .isInteger = arc.weight > heavy},
                  start_ ? context.network.slack(arc, *start_) : 0);
    }
}

int SlackMip::addColumn(lp::Column column, double startValue) {
    if (start_) {
        settings_.start.push_back(startValue);
    }
    return mip_.add(column);
}

std::optional<Times> SlackMip::timesOf(const std::vector<double>& values, const SpanningForest& forest) const {
    Times times = forest.timesFor(values);
    for (std::size_t node = 0; node < timeColumns_.size(); ++node) {
        times[node] = static_cast<int>(std::lround(values[timeColumns_[node]]));
    }
    if (context_.network.evaluate(times).violations > 0) {
        return std::nullopt;
    }
    return times;
}

void SlackMip::solve(std::function<bool()> shouldStop, std::optional<std::int64_t> nodeLimit) {
    SWY_ASSERT(settings_.start.size() == (start_ ? mip_.columns.size() : 0));
    const SpanningForest forest = SpanningForest::ofNarrowArcs(context_.network);
    settings_.shouldStop = std::move(shouldStop);
    settings_.nodeLimit =
        static_cast<int>(std::min<std::int64_t>(nodeLimit.value_or(settings_.nodeLimit), settings_.nodeLimit));

    // CBC's own best solution, which need not be the reporter's.
    std::optional<Times> incumbent;
    settings_.onSolution = [&](const std::vector<double>& values) {
        incumbent = timesOf(values, forest);
        if (incumbent) {
            context_.offer(*incumbent);
        }
    };
    settings_.onBound = [&](double bound) { context_.raiseBound(bound * (1 - relativeBoundMargin)); };

    const lp::MipResult result = lp::solve(mip_, settings_);
    if (result.status == lp::MipStatus::Optimal && incumbent && !isLostInCancelledCost(context_)) {
        context_.offerOptimum(*incumbent);
    } else if (result.status == lp::MipStatus::Infeasible && !context_.reporter.best()) {
        reportInfeasibility(context_.scenario, context_.reporter);
    }
}

bool isLostInCancelledCost(const Context& context) {
    const std::optional<double> best = context.reporter.bestObjective();
    return best && context.network.cancelledCost() > mostCancelledCostInOptima * *best;
}

} // namespace swy::timetable
