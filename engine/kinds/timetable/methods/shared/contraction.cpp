#include "engine/kinds/timetable/methods/shared/contraction.h"

#include "engine/core/assertion.h"
#include "engine/kinds/timetable/methods/shared/sweeper.h"

#include <cmath>

namespace swy::timetable {
namespace {

/// Sweeps at temperature 0 that come first, so that what is gained without heat is not lost.
constexpr int firstQuenchSweeps = 2;
/// Above 1, so that the heat is gone before the sweeps end, and the last ones are a quench.
constexpr double coolingPace = 1.1;
/// A recombination is one of many. A hotter or longer one tries more mixtures, and leaves time for fewer.
constexpr Cooling recombinationCooling{.hottest = 0.4, .sweeps = 80};

} // namespace

Timetable cooled(const Scenario& scenario, const Timetable& start, Cooling cooling, Random& random,
                 const std::function<bool()>& shouldStop) {
    const Network network(scenario, Reduction::Exact);
    Times times = network.project(start);
    Times best = times;
    double least = network.evaluate(times).cost;

    const MoveBuilder builder(network);
    Sweeper sweeper(network, builder, random.next(), shouldStop);
    const double hottest = cooling.hottest * sweeper.costSpread(times);

    for (int sweep = -firstQuenchSweeps; sweep < cooling.sweeps && !shouldStop(); ++sweep) {
        const double heat = sweep < 0 ? 0 : std::max(0.0, 1 - coolingPace * sweep / cooling.sweeps);
        sweeper.sweep(times, {static_cast<float>(hottest * heat * heat)});
        if (heat > 0) {
            continue;
        }

        const Evaluation found = network.evaluate(times);
        if (found.cost < least && found.violations == 0) {
            least = found.cost;
            best = times;
        }
    }
    return network.lift(best);
}

Times recombined(const Network& network, const Times& one, const Times& other, Random& random,
                 const std::function<bool()>& shouldStop) {
    SWY_ASSERT(!network.isSymmetric());

    // An arc with the same slack in both becomes rigid, so that the reduction merges each part into one node.
    Scenario parts{network.period(), std::vector<Event>(network.nodeCount())};
    for (const Arc& arc : network.arcs()) {
        const int slack = network.slack(arc, one);
        Activity activity{{}, arc.from, arc.to, arc.lower, arc.lower + arc.span, arc.weight};
        if (slack == network.slack(arc, other)) {
            activity.lower += slack;
            activity.upper = activity.lower;
        }
        parts.activities.push_back(std::move(activity));
    }

    const bool isFirstBetter = network.evaluate(one).cost <= network.evaluate(other).cost;
    return cooled(parts, {isFirstBetter ? one : other}, recombinationCooling, random, shouldStop).times;
}

} // namespace swy::timetable
