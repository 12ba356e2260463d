#include "engine/kinds/packing/methods/shared/evaluator.h"

#include <algorithm>

namespace swy::packing {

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
        const std::int64_t tooMany =
            track.evenAmount > 0
                ? ranks_[resource] + bin[resource] / track.evenAmount
                : std::upper_bound(before, track.sums.end(), *before + bin[resource]) - track.sums.begin() - 1;
        end = tooMany < std::ssize(track.items) ? std::min(end, track.items[tooMany]) : end;
    }
    effort_ += 4 * count;
    return end;
}

int Evaluator::endOfBatch(const Amounts& bin, int first, int windowEnd) {
    const Sequence::Use* uses = sequence_.uses().data();
    const int firstUse = sequence_.firstUse(first);
    const int lastUse = std::min(sequence_.firstUse(windowEnd), firstUse + 4 * sequence_.resourceCount() + 16);
    std::copy(bin.begin(), bin.end(), left_.begin());
    Amount* left = left_.data();
    int use = firstUse;
    while (use < lastUse && (left[uses[use].resource] -= uses[use].amount) >= 0) {
        ++use;
    }
    effort_ += 8 + use - firstUse;
    if (use < lastUse) {
        return uses[use].item;
    }
    return lastUse == sequence_.firstUse(windowEnd) ? windowEnd : jump(bin, first, windowEnd);
}

int Evaluator::count(const Amounts& bin, int limit) {
    const std::vector<int>& windows = sequence_.windows();
    int batches = sequence_.windowCount();
    effort_ += 20;
    for (int window = 0; window < sequence_.windowCount() && batches < limit; ++window) {
        for (int item = windows[window];
             (item = endOfBatch(bin, item, windows[window + 1])) < windows[window + 1] && ++batches < limit;) {
        }
    }
    return batches;
}

std::vector<int> Evaluator::startsOf(const Amounts& bin) {
    std::vector<int> starts;
    for (int item = 0, window = 0; item < sequence_.itemCount();
         item = endOfBatch(bin, item, sequence_.windows()[window])) {
        window += item == sequence_.windows()[window] ? 1 : 0;
        starts.push_back(item);
    }
    return starts;
}

} // namespace swy::packing
