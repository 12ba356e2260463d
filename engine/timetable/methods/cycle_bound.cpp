#include "engine/timetable/methods/cycle_bound.h"

#include "engine/core/random.h"
#include "engine/timetable/methods/spanning_forest.h"

#include <algorithm>

namespace swy::timetable {
namespace {

constexpr int passes = 24;

/// With residue r, a cycle needs r of slack along it or period - r against it. So `gain` is a bound on its cost if each
/// arc pays gain / r, or gain / (period - r), of its weight.
double takeGain(const Cycle& cycle, const Network& network, double pickiness, std::vector<double>& weightLeft) {
    const int residue = residueOf(cycle, network);
    const auto slackNeeded = [&](const CycleStep& step) {
        return step.direction > 0 ? residue : network.period() - residue;
    };
    double gain = std::numeric_limits<double>::infinity();
    for (const CycleStep& step : cycle) {
        gain = std::min(gain, weightLeft[step.arc] * slackNeeded(step));
    }
    // Early passes leave the weight to cycles that make more of it.
    if (gain <= 0 || std::min(residue, network.period() - residue) < pickiness * network.period() / 2) {
        return 0;
    }
    for (const CycleStep& step : cycle) {
        weightLeft[step.arc] = std::max(0.0, weightLeft[step.arc] - gain / slackNeeded(step));
    }
    return gain;
}

} // namespace

void raiseCycleBound(const Context& context) {
    const Network& network = context.network;
    std::vector<double> weightLeft;
    for (const Arc& arc : network.arcs()) {
        weightLeft.push_back(arc.weight);
    }
    Random random(context.options.seed);
    double bound = 0;
    for (int pass = 0; pass < passes && !context.reporter.shouldStop(); ++pass) {
        std::vector<double> rank;
        for (const double weight : weightLeft) {
            rank.push_back(-weight * (1 + random.fraction()));
        }
        const SpanningForest forest(network, rank);
        std::vector<std::pair<std::size_t, int>> shortestFirst;
        for (const int chord : forest.chords()) {
            if (weightLeft[chord] > 0 && !context.reporter.shouldStop()) {
                shortestFirst.emplace_back(forest.cycleOf(chord).size(), chord);
            }
        }
        std::sort(shortestFirst.begin(), shortestFirst.end());
        // Long cycles use up the weight of many arcs, so they wait for the later passes.
        shortestFirst.resize((shortestFirst.size() + passes - pass - 1) / (passes - pass));
        for (const auto& [length, chord] : shortestFirst) {
            bound += takeGain(forest.cycleOf(chord), network, 0.6 * (passes - 1 - pass) / passes, weightLeft);
        }
    }
    context.raiseBound(bound);
}

} // namespace swy::timetable
