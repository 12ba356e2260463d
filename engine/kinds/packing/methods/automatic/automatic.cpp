#include "engine/core/parallel.h"
#include "engine/kinds/packing/methods/automatic/box_tree.h"
#include "engine/kinds/packing/methods/automatic/exchange_search.h"

namespace swy::packing {
namespace {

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

// The search gets a fifth of each thread's work at first, and ever less while the tree goes on.
void solveAutomatically(const Context& context) {
    const int steps = std::min(20'000, 100 * context.sequence.resourceCount());
    Improver first(context, context.options.seed);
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
            const double share = 0.03 + 0.3 / (1 + worker.effort() / 1e9);
            if (improver.effort() < share * worker.effort() - first.effort() || !tree.solveNode(worker)) {
                improver.cool(steps);
            }
        }
    });
}

} // namespace swy::packing
