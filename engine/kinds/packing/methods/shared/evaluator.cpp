#include "engine/kinds/packing/methods/shared/evaluator.h"

#include "engine/core/assertion.h"

#include <algorithm>

namespace swy::packing {
namespace {

// A batch is scanned for about as many uses as a jump would cost; a longer one is jumped.
constexpr int scannedUsesPerResource = 4;
constexpr int leastScannedUses = 16;
// The effort of each part, in scanned uses. It stands for time where a run must be reproducible.
constexpr int effortOfJumpPerResource = 4;
constexpr int effortOfBatch = 8;
constexpr int effortOfCount = 20;

} // namespace

int Evaluator::jump(const Amounts& bin, int first, int windowEnd) {
    const int count = sequence_.resourceCount();
    const int firstUse = sequence_.firstUse(first);
    const int* checkpoint = sequence_.checkpoint(firstUse / count);
    ranks_.assign(checkpoint, checkpoint + count);
    for (int use = firstUse - firstUse % count; use < firstUse; ++use) {
        ++ranks_[sequence_.uses()[use].resource];
    }

    int end = windowEnd;
    for (int resource = 0; resource < count; ++resource) {
        const Sequence::Track& track = sequence_.track(resource);
        const auto before = track.sums.begin() + ranks_[resource];
        // The first of its uses that does not fit.
        const std::int64_t tooMany =
            track.evenAmount > 0
                ? ranks_[resource] + bin[resource] / track.evenAmount
                : std::upper_bound(before, track.sums.end(), *before + bin[resource]) - track.sums.begin() - 1;
        if (tooMany < std::ssize(track.items)) {
            end = std::min(end, track.items[tooMany]);
        }
    }
    effort_ += effortOfJumpPerResource * count;
    return end;
}

int Evaluator::endOfBatch(const Amounts& bin, int first, int windowEnd) {
    const Sequence::Use* uses = sequence_.uses().data();
    const int firstUse = sequence_.firstUse(first);
    const int lastUse = std::min(sequence_.firstUse(windowEnd),
                                 firstUse + scannedUsesPerResource * sequence_.resourceCount() + leastScannedUses);

    std::copy(bin.begin(), bin.end(), left_.begin());
    Amount* left = left_.data();
    int use = firstUse;
    for (; use < lastUse; ++use) {
        left[uses[use].resource] -= uses[use].amount;
        if (left[uses[use].resource] < 0) {
            break;
        }
    }
    effort_ += effortOfBatch + use - firstUse;

    if (use < lastUse) {
        return uses[use].item;
    }
    if (lastUse == sequence_.firstUse(windowEnd)) {
        return windowEnd;
    }
    return jump(bin, first, windowEnd);
}

int Evaluator::count(const Amounts& bin, int limit) {
    const std::vector<int>& windows = sequence_.windows();
    // Each window's first batch is counted beforehand, so that the limit is reached sooner.
    int batches = sequence_.windowCount();
    effort_ += effortOfCount;
    for (int window = 0; window < sequence_.windowCount() && batches < limit; ++window) {
        const int windowEnd = windows[window + 1];
        int item = windows[window];
        while (batches < limit) {
            item = endOfBatch(bin, item, windowEnd);
            if (item >= windowEnd) {
                break;
            }
            ++batches;
        }
    }
    return batches;
}

std::vector<int> Evaluator::startsOf(const Amounts& bin) {
    std::vector<int> starts;
    const std::vector<int>& windows = sequence_.windows();
    for (int window = 0; window < sequence_.windowCount(); ++window) {
        const int windowEnd = windows[window + 1];
        for (int item = windows[window]; item < windowEnd; item = endOfBatch(bin, item, windowEnd)) {
            starts.push_back(item);
        }
    }
    SWY_ASSERT(std::ssize(starts) == plainCount(sequence_, bin));
    return starts;
}

int plainCount(const Sequence& sequence, const Amounts& bin) {
    int batches = 0;
    Amounts left = bin;
    for (int item = 0; item < sequence.itemCount(); ++item) {
        const std::span<const Sequence::Use> uses = sequence.usesOf(item, item + 1);
        const bool fits = std::all_of(uses.begin(), uses.end(),
                                      [&left](const Sequence::Use& use) { return use.amount <= left[use.resource]; });
        if (sequence.scenario().isBreak[item] || !fits) {
            ++batches;
            left = bin;
        }
        for (const Sequence::Use& use : uses) {
            left[use.resource] -= use.amount;
        }
    }
    return batches;
}

} // namespace swy::packing
