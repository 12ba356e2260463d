#include "engine/kinds/packing/methods/greedy.h"

#include "engine/kinds/packing/methods/shared/greedy_bins.h"

namespace swy::packing {

void growGreedily(const Context& context) {
    context.offer(grown(context.sequence, roundRobin(), [&context] { return context.reporter.shouldStop(); }));
}

void shrinkGreedily(const Context& context) {
    context.offer(shrunk(context.sequence, roundRobin(), [&context] { return context.reporter.shouldStop(); }));
}

} // namespace swy::packing
