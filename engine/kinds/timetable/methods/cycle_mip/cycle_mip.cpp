#include "engine/kinds/timetable/methods/cycle_mip/cycle_mip.h"

#include "engine/kinds/timetable/methods/cycle_mip/cycle_bound.h"
#include "engine/kinds/timetable/methods/shared/first_timetable.h"
#include "engine/kinds/timetable/methods/shared/slack_mip.h"
#include "engine/kinds/timetable/methods/shared/spanning_forest.h"
#include "engine/kinds/timetable/methods/solvers.h"

#include <algorithm>
#include <cmath>

namespace swy::timetable {
namespace {

constexpr int mostCycles = 250;
/// CBC cannot be stopped while it loads a model, which beyond this takes more than a second.
constexpr std::size_t mostCycleSteps = 1'000'000;

void addCycle(const Cycle& cycle, const Network& network, SlackMip& mip) {
    const double period = network.period();
    const double residue = residueOf(cycle, network);
    lp::Row closure{{}, residue, residue};
    // Slack along the cycle must reach the residue, or slack against it the rest of the period.
    lp::Row changeCycle{{}, residue * (period - residue) / period};
    double least = 0;
    double most = 0;
    double atStart = 0;
    for (const auto& [index, direction] : cycle) {
        const Arc& arc = network.arcs()[index];
        closure.terms.push_back({index, static_cast<double>(direction)});
        changeCycle.terms.push_back({index, (direction > 0 ? period - residue : residue) / period});
        (direction > 0 ? most : least) += direction * arc.span;
        atStart += direction * network.slack(arc, mip.start().value());
    }
    const int periods = mip.addColumn({.lower = std::ceil((least - residue) / period),
                                       .upper = std::floor((most - residue) / period),
                                       .isInteger = true},
                                      (atStart - residue) / period);
    closure.terms.push_back({periods, -period});
    mip.addRow(std::move(closure));
    if (residue > 0) {
        mip.addRow(std::move(changeCycle));
    }
}

bool hasShortCycles(const SpanningForest& forest) {
    std::size_t steps = 0;
    return std::all_of(forest.chords().begin(), forest.chords().end(),
                       [&](int chord) { return (steps += forest.cycleOf(chord).size()) <= mostCycleSteps; });
}

/// The logarithm of about how many values the cycles' periods can take together.
double widthOf(const SpanningForest& forest, const Network& network) {
    double width = 0;
    for (const int chord : forest.chords()) {
        double span = 0;
        for (const CycleStep& step : forest.cycleOf(chord)) {
            span += network.arcs()[step.arc].span;
        }
        width += std::log1p(span / network.period());
    }
    return width;
}

/// The narrowest of some forests of narrow arcs.
SpanningForest basisOf(const Context& context) {
    const Network& network = context.network;
    SpanningForest best = SpanningForest::ofNarrowArcs(network);
    double least = widthOf(best, network);
    Random random(context.options.seed);
    for (int trial = 0; trial < 20 && !context.reporter.shouldStop(); ++trial) {
        std::vector<double> rank;
        for (const Arc& arc : network.arcs()) {
            rank.push_back(arc.span + (1 + random.fraction()) / (4 + arc.weight));
        }
        SpanningForest forest(network, rank);
        if (const double width = hasShortCycles(forest) ? widthOf(forest, network) : least; width < least) {
            least = width;
            best = std::move(forest);
        }
    }
    return best;
}

} // namespace

bool suitsCycleMip(const Network& network) {
    return std::ssize(SpanningForest::ofNarrowArcs(network).chords()) <= mostCycles && SlackMip::suits(network);
}

void solveCycleMip(const Context& context, const std::vector<CycleCut>& cuts, std::function<bool()> shouldStop,
                   std::optional<std::int64_t> nodeLimit) {
    if (!hasShortCycles(SpanningForest::ofNarrowArcs(context.network))) {
        context.reporter.remark(
            note(msg("The network is too large for CBC, so the bound is from cutting planes alone.")));
        return;
    }
    SlackMip mip(context);
    const SpanningForest forest = basisOf(context);
    for (const int chord : forest.chords()) {
        addCycle(forest.cycleOf(chord), context.network, mip);
    }
    const double period = context.network.period();
    for (const CycleCut& cut : cuts) {
        lp::Row row{{}, cut.least / period};
        for (const auto& [arc, factor] : cut.terms) {
            row.terms.push_back({arc, factor / period});
        }
        mip.addRow(std::move(row));
    }
    mip.solve(std::move(shouldStop), nodeLimit);
}

void solveOnCycleBasis(const Scenario& scenario, const SolveOptions& options, Reporter<Timetable>& reporter) {
    const Context context{scenario, options, reporter, Network(scenario, Reduction::Exact)};
    SlackMip::require(context.network);
    if (!findFirstTimetable(context)) {
        return;
    }
    context.offer(context.bestTimes());
    CycleBound bound(context);
    while (!bound.hasStalled() && !reporter.shouldStop() &&
           (options.iterationLimit || reporter.secondsElapsed() < reporter.secondsLeft())) {
        bound.step();
    }
    if (!reporter.shouldStop()) {
        solveCycleMip(context, bound.cuts(), context.stopper(), options.iterationLimit);
    }
}

} // namespace swy::timetable
