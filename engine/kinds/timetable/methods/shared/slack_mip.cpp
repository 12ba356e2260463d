#include "engine/kinds/timetable/methods/shared/slack_mip.h"

#include "engine/core/assertion.h"
#include "engine/kinds/timetable/methods/shared/clash/clash.h"

#include <algorithm>
#include <cmath>

namespace swy::timetable {
namespace {

/// Beyond this ratio, the lightest weight is lost in CBC's tolerances beside the heaviest.
constexpr double widestWeightRatio = 1e9;
// CBC's bounds are only as exact as its tolerances, so they are lowered by both of these.
constexpr double relativeBoundMargin = 1e-7;
constexpr double absoluteBoundMargin = 1e-6;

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

SlackMip::SlackMip(const Context& context) : context_(context), costUnit_(lightestWeight(context.network)) {
    if (context.reporter.best()) {
        start_ = context.bestTimes();
    }
    for (const Arc& arc : context.network.arcs()) {
        addColumn({.upper = static_cast<double>(arc.span), .cost = arc.weight / costUnit_},
                  start_ ? context.network.slack(arc, *start_) : 0);
    }
}

bool SlackMip::suits(const Network& network) {
    const double limit = widestWeightRatio * lightestWeight(network);
    return std::all_of(network.arcs().begin(), network.arcs().end(),
                       [limit](const Arc& arc) { return arc.weight <= limit; });
}

void SlackMip::require(const Network& network) {
    if (!suits(network)) {
        throw InputError(msg("The weights differ by more than a factor of a billion, which is too much for CBC."));
    }
}

int SlackMip::addColumn(lp::Column column, double startValue) {
    if (start_) {
        settings_.start.push_back(startValue);
    }
    return mip_.add(column);
}

void SlackMip::offerSolution(const std::vector<double>& values, const SpanningForest& forest) const {
    Times times = forest.timesFor(values);
    for (std::size_t node = 0; node < timeColumns_.size(); ++node) {
        times[node] = static_cast<int>(std::lround(values[timeColumns_[node]]));
    }
    if (context_.network.evaluate(times).violations == 0) {
        context_.offer(times);
    }
}

void SlackMip::solve(std::function<bool()> shouldStop, std::optional<std::int64_t> nodeLimit) {
    SWY_ASSERT(settings_.start.size() == (start_ ? mip_.columns.size() : 0));
    const SpanningForest forest = SpanningForest::ofNarrowArcs(context_.network);
    settings_.shouldStop = std::move(shouldStop);
    settings_.nodeLimit =
        static_cast<int>(std::min<std::int64_t>(nodeLimit.value_or(settings_.nodeLimit), settings_.nodeLimit));
    settings_.onSolution = [&](const std::vector<double>& values) { offerSolution(values, forest); };
    settings_.onBound = [&](double bound) {
        context_.raiseBound(std::max(0.0, bound * (1 - relativeBoundMargin) - absoluteBoundMargin) * costUnit_);
    };

    const lp::MipResult result = lp::solve(mip_, settings_);
    const std::optional<double> best = context_.reporter.bestObjective();
    if (result.status == lp::MipStatus::Optimal) {
        settings_.onBound(result.objective);
        // The margins would leave a gap, although the best timetable is the one that CBC has proven.
        if (best && sameObjective(result.objective, (*best - context_.network.constantCost()) / costUnit_)) {
            context_.reporter.raiseBound(*best);
        }
    } else if (result.status == lp::MipStatus::Infeasible && !best) {
        reportInfeasibility(context_.scenario, context_.reporter);
    }
}

} // namespace swy::timetable
