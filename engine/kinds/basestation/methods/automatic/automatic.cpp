#include "engine/kinds/basestation/methods/automatic/automatic.h"

#include "engine/core/parallel.h"
#include "engine/kinds/basestation/methods/automatic/bottleneck_hunt.h"
#include "engine/kinds/basestation/methods/automatic/round_search.h"
#include "engine/kinds/basestation/methods/greedy.h"
#include "engine/kinds/basestation/methods/line/clique_programme.h"

#include <algorithm>

namespace swy::basestation {
namespace {

/// Each search has tables of its own, which large scenarios cannot afford many times.
constexpr int mostWorkers = 16;
constexpr int mostWorkersIfLarge = 2;
constexpr std::size_t usersOfLargeScenario = 5000;
/// The bits of a seed that number the worker.
constexpr unsigned workerBits = 8;

/// The moves of the search in one turn. Longer turns favour the plan, and shorter ones the bound.
constexpr std::int64_t movesPerUserAndTurn = 40;
constexpr std::int64_t fewestMovesPerTurn = 2000;
constexpr std::int64_t mostMovesPerTurn = 100'000;
/// On a line, a lone worker gives the clique programme the turns up to this one, and then searches as well.
constexpr int lastTurnWithoutSearch = 10;
/// The integer programmes in one turn, after which a lone worker can return to its search.
constexpr int branchingsPerTurn = 5;

/// Works on the bound in steps: on a line with the clique programme for as long as that helps, else by groups.
class Prover {
public:
    Prover(const Scenario& scenario, ScheduleReporter& reporter, std::uint64_t seed) : hunt_(scenario, reporter, seed) {
        if (!scenario.isOnLine()) {
            return;
        }
        line_.emplace(scenario);
        programme_.emplace(*line_, reporter);
        if (!programme_->isAffordable()) {
            programme_.reset();
        }
    }

    /// It needs no guidance from a search.
    [[nodiscard]] bool isExact() const { return programme_.has_value(); }

    void step(const std::vector<int>& displacements) {
        if (!programme_) {
            hunt_.step(displacements);
        } else if (!isRelaxed_) {
            isRelaxed_ = true;
            programme_->relax();
        } else if (!programme_->branch(branchingsPerTurn)) {
            programme_.reset();
        }
    }

private:
    std::optional<Line> line_;
    std::optional<CliqueProgramme> programme_;
    bool isRelaxed_ = false;
    BottleneckHunt hunt_;
};

/// Every worker searches for fewer rounds. The last takes turns between that and the bound.
void runWorker(const Scenario& scenario, const SolveOptions& options, int worker, int workers,
               ScheduleReporter& reporter) {
    const std::uint64_t seed = (std::uint64_t{options.seed} << workerBits) + worker;
    RoundSearch search(scenario, reporter, seed);
    std::optional<Prover> prover;
    if (worker == workers - 1) {
        prover.emplace(scenario, reporter, seed);
    }

    const bool isAlone = workers == 1;
    const std::int64_t usualMoves = std::clamp<std::int64_t>(movesPerUserAndTurn * std::ssize(scenario.users),
                                                             fewestMovesPerTurn, mostMovesPerTurn);
    std::int64_t movesLeft = options.iterationLimit.value_or(std::numeric_limits<std::int64_t>::max());
    bool isSearching = true;
    for (int turn = 0; movesLeft > 0; ++turn) {
        if (reporter.shouldStop() || (!isSearching && !prover)) {
            return;
        }

        // The prover's steps grow, so a lone worker's turns of search do too.
        const std::int64_t moves = std::min(movesLeft, usualMoves * (isAlone ? 1 + turn : 1));
        movesLeft -= moves;
        const bool isSearchWanted = !prover || !prover->isExact() || (isAlone && turn > lastTurnWithoutSearch);
        if (isSearching && isSearchWanted) {
            isSearching = search.run(moves);
        }
        if (prover && !reporter.shouldStop()) {
            prover->step(search.displacements());
        }
    }
}

} // namespace

void solveAutomatically(const Scenario& scenario, const SolveOptions& options, ScheduleReporter& reporter) {
    reporter.offer(serveGreedily(scenario, GreedyRule::SmallestDisk, stopTestOf(reporter)));

    const bool isLarge = scenario.users.size() > usersOfLargeScenario;
    const int workers = std::clamp(options.threads, 1, isLarge ? mostWorkersIfLarge : mostWorkers);
    runInParallel(workers, [&](int worker) { runWorker(scenario, options, worker, workers, reporter); });
}

} // namespace swy::basestation
