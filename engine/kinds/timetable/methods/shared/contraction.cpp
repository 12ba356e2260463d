#include "engine/kinds/timetable/methods/shared/contraction.h"

#include "engine/kinds/timetable/methods/shared/sweeper.h"

#include <cmath>

namespace swy::timetable {

Timetable cooled(const Scenario& scenario, const Timetable& start, Cooling cooling, Random& random,
                 const std::function<bool()>& shouldStop) {
    const Network network(scenario, Reduction::Exact);
    Times times = network.project(start);
    Times best = times;
    double least = network.evaluate(times).cost;
    const MoveBuilder builder(network);
    Sweeper sweeper(network, builder, random.next(), shouldStop);
    const double hottest = cooling.hottest * sweeper.costSpread(times);
    for (int sweep = -2; sweep < cooling.sweeps && !shouldStop(); ++sweep) {
        const double heat = sweep < 0 ? 0 : std::max(0.0, 1 - 1.1 * sweep / cooling.sweeps);
        sweeper.sweep(times, {static_cast<float>(hottest * heat * heat)});
        if (const Evaluation found = heat == 0 ? network.evaluate(times) : Evaluation{least};
            found.cost < least && found.violations == 0) {
            least = found.cost;
            best = times;
        }
    }
    return network.lift(best);
}

Times recombined(const Network& network, const Times& one, const Times& other, Random& random,
                 const std::function<bool()>& shouldStop) {
    Scenario parts{network.period(), std::vector<Event>(network.nodeCount())};
    for (const Arc& arc : network.arcs()) {
        const int slack = network.slack(arc, one);
        const bool isShared = slack == network.slack(arc, other);
        parts.activities.push_back({{},
                                    arc.from,
                                    arc.to,
                                    arc.lower + (isShared ? slack : 0),
                                    arc.lower + (isShared ? slack : arc.span),
                                    arc.weight});
    }
    const bool isFirstBetter = network.evaluate(one).cost <= network.evaluate(other).cost;
    return cooled(parts, {isFirstBetter ? one : other}, {0.4, 80}, random, shouldStop).times;
}

} // namespace swy::timetable
