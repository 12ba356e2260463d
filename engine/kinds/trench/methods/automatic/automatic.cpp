#include "engine/core/parallel.h"
#include "engine/kinds/trench/methods/automatic/improver.h"
#include "engine/kinds/trench/methods/automatic/medians.h"
#include "engine/kinds/trench/methods/automatic/prover.h"
#include "engine/kinds/trench/methods/automatic/spanning.h"
#include "engine/kinds/trench/methods/shared/construction.h"
#include "engine/kinds/trench/methods/solvers.h"

namespace swy::trench {
namespace {

// What a unit of each one's effort takes, in about nanoseconds.
constexpr double searchPace = 25;
constexpr double relaxationPace = 0.25;
constexpr double treePace = 15;

/// The first thread proves and the others search; one thread alone does both by turns.
class Team {
public:
    Team(Context& context, const SolveOptions& options)
        : context_(context), options_(options), prover_(context),
          stepsLeft_(options.iterationLimit.value_or(std::numeric_limits<std::int64_t>::max())) {}

    void work(int thread) {
        Improver improver(context_, options_.seed + (std::uint64_t{1} << 32U) * thread, !options_.iterationLimit);
        std::unique_ptr<Benders> solver;
        double searched = 0;
        double proved = 0;
        while (!context_.shouldStop() && stepsLeft_-- > 0) {
            if (const double share = shareOfProof(thread); share == 0 || share * searched < (1 - share) * proved) {
                searched += searchPace * improver.step(prover_.guide());
            } else if (prover_.isRelaxing()) {
                proved += relaxationPace * prover_.relax();
            } else {
                if (!solver) {
                    solver = prover_.newSolver();
                    searched = proved = 0;
                }
                const double before = solver->effort();
                isExhausted_ = !prover_.tree().work(*solver, 1);
                proved += treePace * (solver->effort() - before);
            }
        }
    }

private:
    /// Of a thread's effort. A tree is worth much only where little is left to close.
    [[nodiscard]] double shareOfProof(int thread) const {
        if (isExhausted_ || (thread > 0 && (prover_.isRelaxing() || 2 * thread >= options_.threads))) {
            return 0;
        }
        const bool isPromising = prover_.isRelaxing() || context_.bound() > 0.99 * context_.bestCost();
        return (isPromising ? 1 : 0.4) / (options_.threads == 1 ? 2 : 1);
    }

    Context& context_;
    const SolveOptions& options_;
    Prover prover_;
    std::atomic<bool> isExhausted_ = false;
    std::atomic<std::int64_t> stepsLeft_;
};

} // namespace

void solveAutomatically(Context& context, const SolveOptions& options) {
    const Network& network = context.network;
    if (const std::optional<Sketch> forest = spanningForest(network)) {
        context.offer(*forest);
        context.raiseBound(unlimited);
        return;
    }
    context.offer(construct(network, context.footing));
    context.raiseBound(feedBound(network));
    if (isMedianProblem(network)) {
        constexpr double effortInStep = 1e6;
        solveMedians(context, [&](double effort) {
            return context.shouldStop() ||
                   (options.iterationLimit && effort > effortInStep * static_cast<double>(*options.iterationLimit));
        });
        return;
    }
    Team team(context, options);
    runInParallel(options.threads, [&team](int thread) { team.work(thread); });
}

} // namespace swy::trench
