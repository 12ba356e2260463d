#include "engine/kinds/basestation/methods/automatic/automatic.h"
#include "engine/kinds/basestation/methods/greedy.h"
#include "engine/kinds/basestation/methods/largest_rounds.h"
#include "engine/kinds/basestation/methods/line/line_methods.h"
#include "engine/kinds/basestation/methods/one_round.h"
#include "engine/kinds/basestation/methods/shared/reachability.h"
#include "engine/kinds/basestation/methods/shared/serve_together.h"
#include "engine/kinds/basestation/model.h"

#include <set>

namespace swy::basestation {
namespace {

using Run = void (*)(const Scenario&, const SolveOptions&, ScheduleReporter&);

/// Of stations at one position only one can send in a round, and a lock to a round needs all rounds before it.
void raiseSimpleBounds(const Scenario& scenario, ScheduleReporter& reporter) {
    const std::vector<Point> all = positionsOf(scenario.stations);
    const std::size_t places = std::set(all.begin(), all.end()).size();
    const std::size_t load = (scenario.users.size() + places - 1) / places;
    reporter.raiseBound(1);
    if (load > 1) {
        reporter.raiseBound(static_cast<double>(load),
                            note(msg("%1 users at %2 station sites need %3 rounds, wherever they stand.",
                                     scenario.users.size(), places, load)));
    }

    if (const int locked = scenario.lockedRoundCount(); locked > 1) {
        reporter.raiseBound(locked, note(msg("A user is locked to round %1.", locked)));
    }
}

/// What holds for every method: only the range and the locks can leave no plan.
template <Run run>
void guarded(const Scenario& scenario, const SolveOptions& options, ScheduleReporter& reporter) {
    Diagnostics clashes = findUnreachableUsers(scenario);
    if (clashes.empty()) {
        static_cast<void>(lockedRounds(scenario, clashes));
    }

    if (!clashes.empty()) {
        reporter.proveInfeasible(std::move(clashes));
    } else if (scenario.users.empty()) {
        reporter.offer({});
    } else {
        raiseSimpleBounds(scenario, reporter);
        run(scenario, options, reporter);
    }
}

template <void (*run)(const Line&, const SolveOptions&, ScheduleReporter&)>
void onLine(const Scenario& scenario, const SolveOptions& options, ScheduleReporter& reporter) {
    run(Line(scenario), options, reporter);
}

template <GreedyRule rule>
void followRule(const Scenario& scenario, const SolveOptions& /*options*/, ScheduleReporter& reporter) {
    offerGreedily(scenario, rule, reporter);
}

/// A method that always begins from the scenario, never from a stored plan.
template <Run run>
MethodOf<Model> published(const char* name, Message summary, Fields options = {}) {
    return {{name, std::move(summary), std::move(options), false}, guarded<run>};
}

} // namespace

std::vector<MethodOf<Model>> methods() {
    return {
        {{"auto",
          msg("Local search over stations and rounds, with a proven bound and an exact finish."),
          {iterationsOption()}},
         guarded<solveAutomatically>},
        published<serveWithGuarantee>("greedy", msg("Fills each round station by station; it states its guarantee.")),
        published<followRule<GreedyRule::SmallestDisk>>("smallest-disk-first",
                                                        msg("Fills each round with the shortest transmissions.")),
        published<followRule<GreedyRule::FewestUsersInDisk>>(
            "fewest-users-in-disk", msg("Fills each round with the transmissions that disturb the fewest users.")),
        published<serveByLargestRounds>("max-independent-set", msg("Each round serves as many users as it can.")),
        published<testOneRound>("one-round", msg("Decides whether one round is enough.")),
        published<onLine<colourShortestArrows>>(
            "arrow-colouring", msg("On a line: the fewest rounds if each user has its nearest or its locked station.")),
        published<onLine<serveEvenlySpaced>>(
            "even-spacing", msg("On a line with evenly spaced stations: the optimum, by a dynamic programme.")),
        published<onLine<serveByThreeStations>>(
            "three-stations", msg("On a line with 3 stations and 3k users, k of them far out: decides on k rounds.")),
        published<onLine<decideRounds>>(
            "k-rounds", msg("On a line: decides whether a small number of rounds is enough."), {roundsOption()}),
        published<onLine<roundCliqueLp>>("lp-rounding",
                                         msg("On a line: rounds the clique LP, to at most twice the optimum.")),
        published<onLine<solveCliqueIlp>>("clique-ilp", msg("On a line: the optimum, by the clique ILP.")),
    };
}

} // namespace swy::basestation
