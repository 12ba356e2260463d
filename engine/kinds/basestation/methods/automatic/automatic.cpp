#include "engine/kinds/basestation/methods/automatic/automatic.h"

#include "engine/core/parallel.h"
#include "engine/kinds/basestation/methods/automatic/bottleneck_hunt.h"
#include "engine/kinds/basestation/methods/automatic/round_search.h"
#include "engine/kinds/basestation/methods/greedy.h"
#include "engine/kinds/basestation/methods/line/clique_programme.h"

#include <algorithm>

namespace swy::basestation {
namespace {

/// Works on the bound in steps: on a line with the clique programme for as long as that helps, else by groups.
class Prover {
public:
    Prover(const Scenario& scenario, ScheduleReporter& reporter, std::uint64_t seed) : hunt_(scenario, reporter, seed) {
        if (scenario.isOnLine() && !programme_.emplace(line_.emplace(scenario), reporter).isAffordable()) {
            programme_.reset();
        }
    }

    /// It needs no guidance from a search.
    [[nodiscard]] bool isExact() const { return programme_.has_value(); }

    void step(const std::vector<int>& displacements) {
        if (programme_ && !std::exchange(isRelaxed_, true)) {
            programme_->relax();
        } else if (!programme_) {
            hunt_.step(displacements);
        } else if (!programme_->branch(5)) {
            programme_.reset();
        }
    }

private:
    std::optional<Line> line_;
    std::optional<CliqueProgramme> programme_;
    bool isRelaxed_ = false;
    BottleneckHunt hunt_;
};

} // namespace

void solveAutomatically(const Scenario& scenario, const SolveOptions& options, ScheduleReporter& reporter) {
    reporter.offer(serveGreedily(scenario, GreedyRule::SmallestDisk, stopTestOf(reporter)));
    // Each search has tables of its own, which large scenarios cannot afford many times.
    const int workers = std::clamp(options.threads, 1, scenario.users.size() > 5000 ? 2 : 16);
    const std::int64_t usualMoves = std::clamp<std::int64_t>(40 * std::ssize(scenario.users), 2000, 100'000);
    runInParallel(workers, [&](int worker) {
        const std::uint64_t seed = (std::uint64_t{options.seed} << 8U) + worker;
        RoundSearch search(scenario, reporter, seed);
        std::optional<Prover> prover;
        if (worker == workers - 1) {
            prover.emplace(scenario, reporter, seed);
        }
        bool isSearching = true;
        std::int64_t left = options.iterationLimit.value_or(std::numeric_limits<std::int64_t>::max());
        for (int turn = 0; left > 0 && !reporter.shouldStop() && (isSearching || prover); ++turn) {
            const std::int64_t moves = std::min(left, usualMoves * (workers == 1 ? 1 + turn : 1));
            left -= moves;
            if (!prover || !prover->isExact() || (workers == 1 && turn > 10)) {
                isSearching = isSearching && search.run(moves);
            }
            if (prover && !reporter.shouldStop()) {
                prover->step(search.displacements());
            }
        }
    });
}

} // namespace swy::basestation
