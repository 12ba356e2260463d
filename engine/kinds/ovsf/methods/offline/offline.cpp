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

/// The first bound, and then the passes that look ahead, each get one part in so many of the time left.
constexpr int phaseTimeDivisor = 3;
/// More passes learn more prices, and leave less time for the local search.
constexpr int mostPasses = 30;

/// The changes in the local search's first round. Short rounds share plans and try proofs sooner.
constexpr std::int64_t firstRound = 2000;
/// Checking a long plan takes as long as many changes, so offers are a change apart for so many requests.
constexpr int requestsPerChangeBetweenOffers = 8;
/// Keeps the threads' seeds apart from those of runs with neighbouring seeds.
constexpr unsigned seedStride = 7919;

/// The exact search gets so many nodes for each change of the local search, and never more than its memory allows.
constexpr std::int64_t nodesPerChange = 8;
constexpr std::int64_t mostNodes = 8'000'000;
/// A stretch may begin about once in so many epochs, and the stretches share the nodes of a round.
constexpr std::int64_t epochsPerStretch = 10;
/// Beyond this share, stretches are no longer searched, which leaves the time to the local search.
constexpr std::int64_t mostNodesOfStretch = 200'000;

/// Every plan costs one assignment for each call served, so all is counted in moves. Plans come from passes that look
/// ahead and from a local search; bounds from the starting codes, from exhaustive search, and from stretches.
class Offline {
public:
    Offline(const Scenario& scenario, const SolveOptions& options, Reporter<Assignment>& reporter)
        : scenario_(scenario), options_(options), reporter_(reporter), lifetimes_(scenario),
          shouldStop_([&reporter] { return reporter.shouldStop(); }) {}

    void run() {
        raiseBound(0);

        const double deadline = phaseDeadline();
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
    [[nodiscard]] double phaseDeadline() const {
        return reporter_.secondsElapsed() + reporter_.secondsLeft() / phaseTimeDivisor;
    }

    [[nodiscard]] int bestMoves() const {
        return static_cast<int>(reporter_.bestObjective().value()) - scenario_.servedCount;
    }

    void raiseBound(int moves) {
        provenMoves_ = std::max(provenMoves_, moves);
        reporter_.raiseBound(scenario_.servedCount + provenMoves_);
    }

    void lookAhead() {
        const double deadline = phaseDeadline();
        LookAhead passes(scenario_);
        for (int pass = 0; pass < mostPasses; ++pass) {
            if (shouldStop_() || reporter_.secondsElapsed() >= deadline) {
                return;
            }
            Assignment plan = passes.pass(shouldStop_);
            if (std::ssize(plan.placements) - scenario_.servedCount < bestMoves()) {
                reporter_.offer(std::move(plan));
            }
        }
    }

    /// Rounds of doubling length, each from the best plan. The first thread takes turns with the proofs.
    void search(int thread) {
        Random random(options_.seed + seedStride * thread);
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
        const std::int64_t distance = std::ssize(scenario_.requests) / requestsPerChangeBetweenOffers;
        std::int64_t nextOffer = 0;
        const auto offerIfBetter = [&] {
            const bool isBetter = rerouting.moves() < bestMoves();
            return isBetter && reporter_.offer(assignmentOf(scenario_, rerouting.routes()));
        };

        for (std::int64_t change = 0; change < changes; ++change) {
            if (rerouting.moves() == 0 || shouldStop_()) {
                break;
            }
            if (change >= nextOffer && offerIfBetter()) {
                nextOffer = change + distance;
            }
            rerouting.perturb();
        }
        offerIfBetter();
    }

    /// Asks whether the proven number of moves is enough, and then one more, for as long as the search can tell.
    void prove(std::int64_t nodes) {
        while (provenMoves_ < bestMoves()) {
            const SearchResult result = searchLazily(lifetimes_, provenMoves_, nodes, shouldStop_);
            if (result.answer == SearchResult::Answer::Unknown) {
                const std::int64_t share = nodes * epochsPerStretch /
                                           std::max<std::int64_t>(epochsPerStretch, std::ssize(lifetimes_.inserted));
                if (share <= mostNodesOfStretch) {
                    raiseBound(boundFromStretches(lifetimes_, share, shouldStop_));
                }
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
