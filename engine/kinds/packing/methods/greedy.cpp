#include "engine/kinds/packing/methods/greedy.h"

#include "engine/kinds/packing/methods/shared/context.h"

#include <algorithm>

namespace swy::packing {
namespace {

/// Moves the resource that gives the fewest batches by `step`, within its limits. Returns whether any could move.
bool takeStep(const Sequence& sequence, Evaluator& evaluator, Amount step, const TieBreak& breakTie,
              const std::function<bool()>& shouldStop, Amounts& bin) {
    const auto moved = [&](int resource) {
        return std::clamp(bin[resource] + step, sequence.least()[resource], sequence.most()[resource]);
    };
    std::vector<int> tied;
    int fewest = sequence.itemCount();
    for (int resource = 0; resource < sequence.resourceCount() && (resource % 16 < 15 || !shouldStop()); ++resource) {
        if (const Amount before = std::exchange(bin[resource], moved(resource)); before != bin[resource]) {
            const int count = evaluator.count(bin, fewest + 1);
            tied.resize(count < fewest ? 0 : tied.size());
            tied.insert(tied.end(), count <= fewest ? 1 : 0, resource);
            fewest = std::min(fewest, count);
            bin[resource] = before;
        }
    }
    if (!tied.empty()) {
        const int chosen = tied.size() == 1 ? tied.front() : breakTie(tied);
        bin[chosen] = moved(chosen);
    }
    return !tied.empty();
}

} // namespace

TieBreak roundRobin() {
    return [last = -1](const std::vector<int>& tied) mutable {
        const auto next = std::upper_bound(tied.begin(), tied.end(), last);
        return last = next != tied.end() ? *next : tied.front();
    };
}

Amounts grown(const Sequence& sequence, const TieBreak& breakTie, const std::function<bool()>& shouldStop) {
    Evaluator evaluator(sequence);
    Amounts bin = sequence.least();
    while (!shouldStop() && takeStep(sequence, evaluator, std::min(sequence.slot(), sequence.budget() - sumOf(bin)),
                                     breakTie, shouldStop, bin)) {
    }
    return bin;
}

Amounts shrunk(const Sequence& sequence, const TieBreak& breakTie, const std::function<bool()>& shouldStop) {
    Evaluator evaluator(sequence);
    // No resource can keep more than the others leave, which spares a long sequence most steps.
    Amounts bin = sequence.most();
    for (int resource = 0; resource < sequence.resourceCount(); ++resource) {
        bin[resource] =
            std::min(bin[resource], sequence.least()[resource] + sequence.budget() - sumOf(sequence.least()));
    }
    for (Amount excess = 0; (excess = sumOf(bin) - sequence.budget()) > 0;) {
        if (!shouldStop()) {
            takeStep(sequence, evaluator, -std::min(sequence.slot(), excess), breakTie, shouldStop, bin);
            continue;
        }
        for (int resource = 0; resource < sequence.resourceCount(); ++resource) {
            bin[resource] -= (bin[resource] - sequence.least()[resource] + 7) / 8;
        }
    }
    return bin;
}

void growGreedily(const Context& context) {
    context.offer(grown(context.sequence, roundRobin(), [&context] { return context.reporter.shouldStop(); }));
}

void shrinkGreedily(const Context& context) {
    context.offer(shrunk(context.sequence, roundRobin(), [&context] { return context.reporter.shouldStop(); }));
}

} // namespace swy::packing
