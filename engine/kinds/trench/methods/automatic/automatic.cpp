// The method `auto`. Two special cases have exact methods of their own: the spanning forest and the p-median problem.
// Otherwise a local search (Improver) finds plans, while a Lagrangian relaxation and then a Benders tree (Prover) raise
// the bound. The relaxation's arcs guide the search, and the search's best plan lets the relaxation remove arcs.

#include "engine/core/parallel.h"
#include "engine/kinds/trench/methods/automatic/improver.h"
#include "engine/kinds/trench/methods/automatic/medians.h"
#include "engine/kinds/trench/methods/automatic/prover.h"
#include "engine/kinds/trench/methods/automatic/spanning.h"
#include "engine/kinds/trench/methods/shared/construction.h"
#include "engine/kinds/trench/methods/solvers.h"

namespace swy::trench {
namespace {

// What a unit of each one's effort takes, in about nanoseconds. Turns are taken by effort and not by the clock, so that
// a seed gives the same run again.
constexpr double searchPace = 25;
constexpr double relaxationPace = 0.25;
constexpr double treePace = 15;
/// The effort of the p-median search that counts as one step of the iteration limit.
constexpr double medianEffortPerStep = 1e6;

// A tree is worth much only where little is left to close. While the bound is below `promisingBound` of the best cost,
// the search gets some of the tree's time.
constexpr double promisingBound = 0.99;
constexpr double unpromisingTreeShare = 0.4;

/// The first thread relaxes, and later the first half of the threads work on the tree; the others search. One thread
/// alone does both by turns.
class Team {
public:
    Team(Context& context, const SolveOptions& options)
        : context_(context), options_(options), prover_(context),
          stepsLeft_(options.iterationLimit.value_or(std::numeric_limits<std::int64_t>::max())) {}

    void work(int thread) {
        const bool heedsClock = !options_.iterationLimit;
        Improver improver(context_, options_.seed + (std::uint64_t{1} << 32U) * thread, heedsClock);
        std::unique_ptr<Benders> solver;
        // The time that this thread has given to each, by their paces.
        double searched = 0;
        double proved = 0;

        while (!context_.shouldStop() && takeStep()) {
            const double share = shareOfProof(thread);
            const bool isSearchBehind = share * searched < (1 - share) * proved;
            if (share == 0 || isSearchBehind) {
                searched += searchPace * improver.step(prover_.guide());
            } else if (prover_.isRelaxing()) {
                proved += relaxationPace * prover_.relax();
            } else {
                if (!solver) {
                    // The shares change with the tree, so the accounts begin anew.
                    solver = prover_.newSolver();
                    searched = 0;
                    proved = 0;
                }
                proved += treePace * solveNode(*solver);
            }
        }
    }

private:
    /// Returns whether the iteration limit allows one more.
    bool takeStep() { return stepsLeft_-- > 0; }

    /// Returns its effort.
    double solveNode(Benders& solver) {
        const double before = solver.effort();
        isExhausted_ = !prover_.tree().work(solver, 1);
        return solver.effort() - before;
    }

    /// Of a thread's effort.
    [[nodiscard]] double shareOfProof(int thread) const {
        const bool mayProve = thread == 0 || (!prover_.isRelaxing() && 2 * thread < options_.threads);
        if (isExhausted_ || !mayProve) {
            return 0;
        }

        const bool isPromising = prover_.isRelaxing() || context_.bound() > promisingBound * context_.bestCost();
        const double share = isPromising ? 1 : unpromisingTreeShare;
        return options_.threads == 1 ? share / 2 : share;
    }

    Context& context_;
    const SolveOptions& options_;
    Prover prover_;
    /// The tree has no work left.
    std::atomic<bool> isExhausted_ = false;
    std::atomic<std::int64_t> stepsLeft_;
};

double trenchCostOf(const Network& network, const Sketch& sketch) {
    double cost = 0;
    for (const int arc : sketch.feeds) {
        if (arc != none) {
            cost += network.arcs()[arc].trench;
        }
    }
    return cost;
}

} // namespace

void solveAutomatically(Context& context, const SolveOptions& options) {
    const Network& network = context.network;
    if (const std::optional<Sketch> forest = spanningForest(network)) {
        context.offer(*forest);
        context.raiseBound(trenchCostOf(network, *forest));
        return;
    }

    context.offer(construct(network, context.footing));
    context.raiseBound(feedBound(network));
    if (isMedianProblem(network)) {
        solveMedians(context, [&](double effort) {
            return context.shouldStop() ||
                   (options.iterationLimit &&
                    effort > medianEffortPerStep * static_cast<double>(*options.iterationLimit));
        });
        return;
    }

    Team team(context, options);
    runInParallel(options.threads, [&team](int thread) { team.work(thread); });
}

} // namespace swy::trench
