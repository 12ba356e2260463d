// The default method. A bin decides its batches, so both parts work on bins alone: annealing (ExchangeSearch) finds
// plans, and branch and bound (BoxTree) proves them. Threads share their work between the two by counted effort and not
// by the clock, so that a seed reproduces a run.

#include "engine/kinds/packing/methods/automatic/automatic.h"

#include "engine/core/parallel.h"
#include "engine/kinds/packing/methods/automatic/box_tree.h"
#include "engine/kinds/packing/methods/automatic/exchange_search.h"

#include <algorithm>
#include <atomic>

namespace swy::packing {
namespace {

// The length of a cooling. Longer ones find better bins, and leave the tree waiting.
constexpr int coolingStepsPerResource = 100;
constexpr int mostCoolingSteps = 20'000;
// The search's effort as a share of the tree's: a third at first, and ever less while the tree goes on, as the plan is
// then likely to be the best. The extra share is halved at the given effort.
constexpr double lastingSearchShare = 0.03;
constexpr double extraSearchShare = 0.3;
constexpr double halvingEffort = 1e9;

/// One thread's annealing, which trades plans with the reporter.
class Improver {
public:
    Improver(const Context& context, std::uint64_t seed) : context_(context), search_(context.sequence, seed) {
        context.offer(search_.best());
    }

    /// One cooling, from the best plan.
    void cool(int steps) {
        search_.offer(context_.sequence.amountsOf(*context_.reporter.best()));
        for (int step = 0; step < steps && !context_.reporter.shouldStop(); ++step) {
            search_.step(1.0 * step / steps);
            if (search_.bestCount() < context_.bestCount()) {
                context_.offer(search_.best());
            }
        }
    }

    [[nodiscard]] double effort() const { return search_.effort(); }

private:
    const Context& context_;
    ExchangeSearch search_;
};

} // namespace

void solveAutomatically(const Context& context) {
    const int steps = std::min(mostCoolingSteps, coolingStepsPerResource * context.sequence.resourceCount());
    Improver first(context, context.options.seed);
    // No bin does better than one with the most of everything.
    context.raiseBound(Evaluator(context.sequence).count(context.sequence.most()));
    first.cool(steps);
    if (context.reporter.shouldStop()) {
        return;
    }

    BoxTree tree(context);
    std::atomic stepsLeft = context.options.iterationLimit.value_or(std::numeric_limits<std::int64_t>::max());
    runInParallel(context.options.threads, [&](int thread) {
        Improver improver(context, context.options.seed + (std::uint64_t{thread + 1U} << 32U));
        BoxTree::Worker worker(tree);
        while (!context.reporter.shouldStop() && stepsLeft-- > 0) {
            const double share = lastingSearchShare + extraSearchShare / (1 + worker.effort() / halvingEffort);
            const bool isSearchDue = improver.effort() < share * worker.effort() - first.effort();
            if (isSearchDue || !tree.solveNode(worker)) {
                improver.cool(steps);
            }
        }
    });
}

} // namespace swy::packing
