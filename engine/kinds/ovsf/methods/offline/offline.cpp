#include "engine/kinds/ovsf/methods/offline/offline.h"

#include "engine/core/parallel.h"
#include "engine/kinds/ovsf/methods/offline/lazy_search.h"
#include "engine/kinds/ovsf/methods/offline/look_ahead.h"
#include "engine/kinds/ovsf/methods/offline/offline_bounds.h"
#include "engine/kinds/ovsf/methods/offline/rerouting.h"
#include "engine/kinds/ovsf/methods/shared/cell.h"

#include <limits>

namespace swy::ovsf {
namespace {

constexpr std::int64_t firstRound = 2000;
constexpr int mostPasses = 30;
/// The exact search gets so many nodes for each change of the local search, and never more than its memory allows.
constexpr std::int64_t nodesPerChange = 8;
constexpr std::int64_t mostNodes = 8'000'000;
constexpr std::int64_t mostNodesOfStretch = 200'000;

class Offline {
public:
    Offline(const Scenario& scenario, const SolveOptions& options, Reporter<Assignment>& reporter)
        : scenario_(scenario), options_(options), reporter_(reporter), lifetimes_(scenario),
          shouldStop_([&reporter] { return reporter.shouldStop(); }) {}

    void run() {
        raiseBound(0);
        const double deadline = reporter_.secondsElapsed() + reporter_.secondsLeft() / 3;
        const StartBound start =
            boundFromStart(scenario_, [&] { return shouldStop_() || reporter_.secondsElapsed() > deadline; });
        if (start.plan) {
            reporter_.offer(*start.plan);
        }
        raiseBound(start.moves);
        lookAhead();
        if (!shouldStop_()) {
            runInParallel(options_.threads, [this](int thread) { search(thread); });
        }
    }

private:
    [[nodiscard]] int bestMoves() const {
        return static_cast<int>(reporter_.bestObjective().value()) - scenario_.servedCount;
    }

    void raiseBound(int moves) {
        provenMoves_ = std::max(provenMoves_, moves);
        reporter_.raiseBound(scenario_.servedCount + provenMoves_);
    }

    void lookAhead() {
        const double deadline = reporter_.secondsElapsed() + reporter_.secondsLeft() / 3;
        LookAhead passes(scenario_);
        for (int pass = 0; pass < mostPasses && !shouldStop_() && reporter_.secondsElapsed() < deadline; ++pass) {
            if (Assignment plan = passes.pass(shouldStop_);
                std::ssize(plan.placements) - scenario_.servedCount < bestMoves()) {
                reporter_.offer(std::move(plan));
            }
        }
    }

    /// Rounds of doubling length, each from the best plan. The first thread takes turns with the proofs.
    void search(int thread) {
        Random random(options_.seed + 7919U * thread);
        std::int64_t changesLeft = options_.iterationLimit.value_or(std::numeric_limits<std::int64_t>::max());
        for (std::int64_t round = firstRound; !shouldStop_() && changesLeft > 0; round *= 2) {
            Rerouting rerouting(lifetimes_, routesOf(scenario_, *reporter_.best()), random.next());

            improve(rerouting, std::min(round, changesLeft));
            changesLeft -= round;
            if (thread == 0 && nodesPerChange * round <= mostNodes) {
                prove(nodesPerChange * round);
            }
        }
    }

    void improve(Rerouting& rerouting, std::int64_t changes) {
        // Checking a long plan takes as long as many changes, so offers keep their distance.
        const std::int64_t distance = std::ssize(scenario_.requests) / 8;
        std::int64_t nextOffer = 0;
        const auto offerIfBetter = [&] {
            const bool isBetter = rerouting.moves() < bestMoves();
            return isBetter && reporter_.offer(assignmentOf(scenario_, rerouting.routes()));
        };
        for (std::int64_t change = 0; change < changes && rerouting.moves() > 0 && !shouldStop_(); ++change) {
            if (change >= nextOffer && offerIfBetter()) {
                nextOffer = change + distance;
            }
            rerouting.perturb();
        }
        offerIfBetter();
    }

    void prove(std::int64_t nodes) {
        while (provenMoves_ < bestMoves()) {
            const SearchResult result = searchLazily(lifetimes_, provenMoves_, nodes, shouldStop_);
            if (result.answer == SearchResult::Answer::Unknown) {
                const std::int64_t share = nodes * 10 / std::max<std::int64_t>(10, std::ssize(lifetimes_.inserted));
                raiseBound(share <= mostNodesOfStretch ? boundFromStretches(lifetimes_, share, shouldStop_) : 0);
                return;
            }
            if (result.answer == SearchResult::Answer::Found) {
                reporter_.offer(assignmentOf(scenario_, result.routes));
            } else {
                raiseBound(provenMoves_ + 1);
            }
        }
    }

    const Scenario& scenario_;
    const SolveOptions& options_;
    Reporter<Assignment>& reporter_;
    Lifetimes lifetimes_;
    std::function<bool()> shouldStop_;
    /// The first thread's alone.
    int provenMoves_ = 0;
};

} // namespace

void solveOffline(const Scenario& scenario, const SolveOptions& options, Reporter<Assignment>& reporter) {
    Offline(scenario, options, reporter).run();
}

} // namespace swy::ovsf
