#include "engine/kinds/timetable/methods/automatic/automatic.h"

#include "engine/core/field_builder.h"
#include "engine/core/parallel.h"
#include "engine/kinds/timetable/methods/automatic/annealing.h"
#include "engine/kinds/timetable/methods/automatic/route_choice.h"
#include "engine/kinds/timetable/methods/shared/cycles/cycle_bound.h"
#include "engine/kinds/timetable/methods/shared/cycles/cycle_mip.h"
#include "engine/kinds/timetable/methods/shared/first_timetable.h"
#include "engine/kinds/timetable/methods/shared/time_mip.h"

#include <algorithm>

// The timetables come from annealing, and the bound from cutting planes on cycles. On a small network CBC then tries
// to close the gap; on a large one the cutting planes keep a share of the work. With symmetry they work on the network
// without it, which admits more timetables and so gives a true bound.
namespace swy::timetable {
namespace {

/// The sweeps before a proof, times the period: a sweep's work grows with the period, and CBC's does not.
constexpr int sweepWorkBeforeProof = 180'000;
constexpr int fewestSweepsBeforeProof = 20;
constexpr int mostSweepsBeforeProof = 3000;
/// In seconds. The annealing waits meanwhile, so a proof that does not come must not take all the time.
constexpr double longestProofOnOneThread = 120;
/// The model with times is weak, and beyond this size not worth a thread.
constexpr std::size_t mostSymmetricArcs = 300;
/// Bounds the tree's memory, and the time that freeing it takes after a stop.
constexpr std::int64_t mostProofNodes = 500'000;
/// With an iteration limit the clock must not count, so a step of the bound is taken to last so many sweeps.
constexpr double sweepsInBoundStep = 10;
/// The bound runs on one of the annealing's threads, and leaves it the rest of its time.
constexpr double mostOfOneThread = 0.9;

/// A good timetable first lets CBC prune from its first node.
std::int64_t sweepsBeforeProof(const Context& context) {
    const std::int64_t sweeps =
        std::clamp(sweepWorkBeforeProof / context.network.period(), fewestSweepsBeforeProof, mostSweepsBeforeProof);
    return std::min(sweeps, context.options.iterationLimit.value_or(sweeps));
}

bool suitsProof(const Network& network) {
    if (network.isSymmetric()) {
        return network.arcs().size() <= mostSymmetricArcs;
    }
    return suitsCycleMip(network);
}

void prove(const Context& context, const CycleBound& bound, const std::function<bool()>& shouldStop) {
    const std::int64_t nodeLimit = context.options.iterationLimit.value_or(mostProofNodes);
    if (context.network.isSymmetric()) {
        solveTimeMip(context, shouldStop, nodeLimit);
    } else {
        solveCycleMip(context, bound.cuts(), shouldStop, nodeLimit);
    }
}

/// CBC runs beside the annealing, or before it where there is only one thread.
void searchAndProve(const Context& context, CycleBound& bound) {
    const SolveOptions& options = context.options;
    const Reporter<Timetable>& reporter = context.reporter;
    anneal(context, 1, sweepsBeforeProof(context));
    while (!bound.hasStalled() && !reporter.shouldStop()) {
        bound.step();
    }
    if (reporter.shouldStop()) {
        return;
    }

    if (options.threads == 1) {
        const double deadline =
            reporter.secondsElapsed() + std::min(reporter.secondsLeft() / 2, longestProofOnOneThread);
        prove(context, bound, [&] {
            return reporter.shouldStop() || (!options.iterationLimit && reporter.secondsElapsed() > deadline);
        });
        anneal(context, 1, options.iterationLimit);
        return;
    }

    runInParallel(2, [&](int task) {
        if (task == 0) {
            prove(context, bound, [&] { return reporter.shouldStop(); });
        } else {
            anneal(context, options.threads - 1, options.iterationLimit);
        }
    });
}

/// The bound has its share of all threads' time, or with an iteration limit of the sweeps.
void searchAndBound(const Context& context, CycleBound& bound) {
    const SolveOptions& options = context.options;
    const Reporter<Timetable>& reporter = context.reporter;
    const Fields fields{boundShareOption()};
    const double share = RecordReader(options.methodOptions, fields).number(fields[0].name);
    while (!bound.hasReported() && !reporter.shouldStop()) {
        bound.step();
    }

    // In steps with an iteration limit, else in seconds.
    double spent = 0;
    anneal(context, options.threads, options.iterationLimit, [&](double sweeps) {
        const double start = reporter.secondsElapsed();
        const double spentBefore = spent;
        const double due = options.iterationLimit ? share * sweeps / sweepsInBoundStep
                                                  : std::min(share * options.threads, mostOfOneThread) * start;
        while (spent < due && !bound.hasStalled() && !reporter.shouldStop()) {
            bound.step();
            spent = options.iterationLimit ? spent + 1 : spentBefore + reporter.secondsElapsed() - start;
        }
    });
}

} // namespace

Field boundShareOption() {
    return numberField("bound-share", msg("Share for the bound"),
                       msg("How much of the work goes into the lower bound of a large network."))
        .within(0, 0.5)
        .orElse(0.04);
}

void solveAutomatically(const Scenario& scenario, const SolveOptions& options, Reporter<Timetable>& reporter) {
    if (scenario.travel.choosesRoutes) {
        solveWithRouteChoice(scenario, options, reporter);
        return;
    }
    const Context context{scenario, options, reporter, Network(scenario, Reduction::Exact)};
    if (!findFirstTimetable(context)) {
        return;
    }

    const Context relaxed{scenario, options, reporter,
                          context.network.isSymmetric() ? Network(scenario, Reduction::WithoutSymmetry)
                                                        : context.network};
    CycleBound bound(relaxed);

    if (context.network.arcs().empty()) {
        // The reduction has left only one timetable.
        context.offerOptimum({});
    } else if (suitsProof(context.network)) {
        searchAndProve(context, bound);
    } else {
        searchAndBound(context, bound);
    }
}

} // namespace swy::timetable
