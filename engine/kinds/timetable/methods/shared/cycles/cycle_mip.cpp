#include "engine/kinds/timetable/methods/shared/cycles/cycle_mip.h"

#include "engine/core/assertion.h"
#include "engine/kinds/timetable/methods/shared/slack_mip.h"
#include "engine/kinds/timetable/methods/shared/spanning_forest.h"

#include <algorithm>
#include <cmath>

// Slacks belong to a timetable exactly if, around each fundamental cycle, their signed sum is the cycle's residue plus
// whole periods. So the model has a slack for each arc, and a whole number and a row for each cycle. Its other rows are
// cuts that every timetable keeps, so CBC's bounds hold.
namespace swy::timetable {
namespace {

/// With more whole numbers than this, CBC's thread is better spent on annealing.
constexpr int mostCycles = 250;
/// CBC cannot be stopped while it loads a model, which beyond this takes more than a second.
constexpr std::size_t mostCycleSteps = 1'000'000;
/// Forests drawn beside the plain one. A narrower basis leaves CBC fewer values to branch on.
constexpr int basisTrials = 20;
/// Added to the weight in a drawn rank, whose fraction thus stays below 1 and only orders equal spans.
constexpr double rankDamping = 4;

void addCycle(const Cycle& cycle, const Network& network, SlackMip& mip) {
    const double period = network.period();
    const double residue = residueOf(cycle, network);
    lp::Row closure{{}, residue, residue};
    // Slack along the cycle must reach the residue, or slack against it the rest of the period.
    lp::Row changeCycle{{}, residue * (period - residue) / period};

    // The range of the signed sum of slacks, and its value in the timetable to start from.
    double least = 0;
    double most = 0;
    double atStart = 0;
    for (const auto& [index, direction] : cycle) {
        const Arc& arc = network.arcs()[index];
        closure.terms.push_back({index, static_cast<double>(direction)});
        if (direction > 0) {
            changeCycle.terms.push_back({index, (period - residue) / period});
            most += arc.span;
        } else {
            changeCycle.terms.push_back({index, residue / period});
            least -= arc.span;
        }
        atStart += direction * network.slack(arc, mip.start().value());
    }

    SWY_ASSERT(std::fmod(atStart - residue, period) == 0);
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
    for (const int chord : forest.chords()) {
        steps += forest.cycleOf(chord).size();
        if (steps > mostCycleSteps) {
            return false;
        }
    }
    return true;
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
    for (int trial = 0; trial < basisTrials && !context.reporter.shouldStop(); ++trial) {
        std::vector<double> rank;
        for (const Arc& arc : network.arcs()) {
            rank.push_back(arc.span + (1 + random.fraction()) / (rankDamping + arc.weight));
        }
        SpanningForest forest(network, rank);
        if (!hasShortCycles(forest)) {
            continue;
        }
        if (const double width = widthOf(forest, network); width < least) {
            least = width;
            best = std::move(forest);
        }
    }
    return best;
}

} // namespace

bool suitsCycleMip(const Network& network) {
    return std::ssize(SpanningForest::ofNarrowArcs(network).chords()) <= mostCycles;
}

void solveCycleMip(const Context& context, const std::vector<CycleCut>& cuts, const std::function<bool()>& shouldStop,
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

    // Divided by the period, so that all factors are at most 1.
    const double period = context.network.period();
    for (const CycleCut& cut : cuts) {
        lp::Row row{{}, cut.least / period};
        for (const auto& [arc, factor] : cut.terms) {
            row.terms.push_back({arc, factor / period});
        }
        mip.addRow(std::move(row));
    }
    mip.solve(shouldStop, nodeLimit);

    if (isLostInCancelledCost(context) && !shouldStop()) {
        solveCycleMip(context.unreduced(), {}, shouldStop, nodeLimit);
    }
}

} // namespace swy::timetable
