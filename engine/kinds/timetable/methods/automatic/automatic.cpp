#include "engine/kinds/timetable/methods/automatic/automatic.h"

#include "engine/core/field_builder.h"
#include "engine/core/parallel.h"
#include "engine/kinds/timetable/methods/automatic/annealing.h"
#include "engine/kinds/timetable/methods/automatic/route_choice.h"
#include "engine/kinds/timetable/methods/cycle_mip/cycle_bound.h"
#include "engine/kinds/timetable/methods/cycle_mip/cycle_mip.h"
#include "engine/kinds/timetable/methods/shared/first_timetable.h"
#include "engine/kinds/timetable/methods/shared/slack_mip.h"
#include "engine/kinds/timetable/methods/textbook_mip.h"

#include <algorithm>

namespace swy::timetable {
namespace {

/// A good timetable first lets CBC prune from its first node.
std::int64_t sweepsBeforeProof(const Context& context) {
    // A sweep's work grows with the period, and CBC's does not.
    const std::int64_t sweeps = std::clamp(180'000 / context.network.period(), 20, 3000);
    return std::min(sweeps, context.options.iterationLimit.value_or(sweeps));
}

constexpr double longestProofOnOneThread = 120;

bool suitsProof(const Network& network) {
    constexpr std::size_t mostSymmetricArcs = 300;
    return network.isSymmetric() ? network.arcs().size() <= mostSymmetricArcs && SlackMip::suits(network)
                                 : suitsCycleMip(network);
}

void prove(const Context& context, const CycleBound& bound, std::function<bool()> shouldStop) {
    // Bounds the tree's memory, and the time that freeing it takes after a stop.
    constexpr std::int64_t mostNodes = 500'000;
    const std::int64_t nodeLimit = context.options.iterationLimit.value_or(mostNodes);
    context.network.isSymmetric() ? solveTimeMip(context, std::move(shouldStop), nodeLimit)
                                  : solveCycleMip(context, bound.cuts(), std::move(shouldStop), nodeLimit);
}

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
    double spent = 0;
    anneal(context, options.threads, options.iterationLimit, [&](double sweeps) {
        const double start = reporter.secondsElapsed();
        const double due =
            options.iterationLimit ? share * sweeps / 10 : std::min(share * options.threads, 0.9) * start;
        for (const double before = spent; spent < due && !bound.hasStalled() && !reporter.shouldStop();) {
            bound.step();
            spent = options.iterationLimit ? spent + 1 : before + reporter.secondsElapsed() - start;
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
    if (context.network.arcs().empty()) {
        context.offer({});
    }
    const Context relaxed{scenario, options, reporter,
                          context.network.isSymmetric() ? Network(scenario, Reduction::WithoutSymmetry)
                                                        : context.network};
    CycleBound bound(relaxed);
    relaxed.raiseBound(0);
    if (context.network.arcs().empty()) {
        context.raiseBound(0);
    }
    suitsProof(context.network) ? searchAndProve(context, bound) : searchAndBound(context, bound);
}

} // namespace swy::timetable
