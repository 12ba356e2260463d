#include "engine/kinds/packing/methods/shared/greedy_bins.h"

#include "engine/core/assertion.h"

#include <algorithm>

namespace swy::packing {
namespace {

/// Spares the clock.
constexpr int resourcesPerStopCheck = 16;
/// After a stop, each resource loses one of so many parts of its surplus at a time. Fewer end sooner, with more to
/// spare.
constexpr Amount hastyParts = 8;

/// Moves the resource that gives the fewest batches by `step`, within its limits. Returns whether any could move.
bool takeStep(const Sequence& sequence, Evaluator& evaluator, Amount step, const TieBreak& breakTie,
              const std::function<bool()>& shouldStop, Amounts& bin) {
    const auto moved = [&](int resource) {
        return std::clamp(bin[resource] + step, sequence.least()[resource], sequence.most()[resource]);
    };

    std::vector<int> tied;
    int fewest = sequence.itemCount();
    for (int resource = 0; resource < sequence.resourceCount(); ++resource) {
        if ((resource + 1) % resourcesPerStopCheck == 0 && shouldStop()) {
            break;
        }
        const Amount before = bin[resource];
        if (moved(resource) == before) {
            continue;
        }

        bin[resource] = moved(resource);
        const int count = evaluator.count(bin, fewest + 1);
        bin[resource] = before;
        if (count < fewest) {
            fewest = count;
            tied.clear();
        }
        if (count == fewest) {
            tied.push_back(resource);
        }
    }
    if (tied.empty()) {
        return false;
    }

    const int chosen = tied.size() == 1 ? tied.front() : breakTie(tied);
    bin[chosen] = moved(chosen);
    return true;
}

} // namespace

TieBreak roundRobin() {
    return [last = -1](const std::vector<int>& tied) mutable {
        const auto next = std::upper_bound(tied.begin(), tied.end(), last);
        last = next != tied.end() ? *next : tied.front();
        return last;
    };
}

Amounts grown(const Sequence& sequence, const TieBreak& breakTie, const std::function<bool()>& shouldStop) {
    Evaluator evaluator(sequence);
    Amounts bin = sequence.least();
    while (!shouldStop()) {
        const Amount step = std::min(sequence.slot(), sequence.budget() - sumOf(bin));
        if (!takeStep(sequence, evaluator, step, breakTie, shouldStop, bin)) {
            break;
        }
    }
    SWY_ASSERT(sumOf(bin) <= sequence.budget());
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

    while (sumOf(bin) > sequence.budget()) {
        const Amount excess = sumOf(bin) - sequence.budget();
        if (!shouldStop()) {
            takeStep(sequence, evaluator, -std::min(sequence.slot(), excess), breakTie, shouldStop, bin);
            continue;
        }
        for (int resource = 0; resource < sequence.resourceCount(); ++resource) {
            bin[resource] -= (bin[resource] - sequence.least()[resource] + hastyParts - 1) / hastyParts;
        }
    }
    return bin;
}

} // namespace swy::packing
