#include "engine/kinds/packing/methods/shared/enumeration.h"

#include "engine/kinds/packing/methods/shared/compositions.h"

#include <algorithm>
#include <limits>

namespace swy::packing {

Enumeration::Enumeration(const Context& context)
    : context_(context), sequence_(context.sequence), evaluator_(sequence_), best_(context.bestCount()),
      triesLeft_(context.options.iterationLimit.value_or(std::numeric_limits<std::int64_t>::max())) {}

bool Enumeration::inSlotsAbove(const Amounts& lower, std::int64_t most) {
    const Amount slot = sequence_.slot();
    Amounts rooms;
    for (int resource = 0; resource < sequence_.resourceCount(); ++resource) {
        rooms.push_back((sequence_.most()[resource] - lower[resource] + slot - 1) / slot);
    }

    Amounts bin = lower;
    return forEachComposition(
        Amounts(lower.size()), rooms, std::min(sumOf(rooms), (sequence_.budget() - sumOf(lower)) / slot),
        [&](const Amounts& slots) {
            for (int resource = 0; resource < sequence_.resourceCount(); ++resource) {
                bin[resource] = std::min(sequence_.most()[resource], lower[resource] + slot * slots[resource]);
            }
            --most;
            return tryBin(bin) && most > 0;
        });
}

bool Enumeration::inTotals(Amounts& bin, int resource) {
    const Amount least = sequence_.least()[resource];
    const Amount most = std::min(sequence_.most()[resource], least + sequence_.budget() - sumOf(bin));
    const bool isLast = resource + 1 == sequence_.resourceCount();

    bool isWhole = true;
    if (isLast) {
        bin[resource] = most;
        isWhole = tryBin(bin);
    } else {
        while (isWhole && bin[resource] <= most) {
            isWhole = inTotals(bin, resource + 1);
            bin[resource] = sequence_.totalsAround(resource, bin[resource] + 1).second;
        }
    }
    bin[resource] = least;
    return isWhole;
}

bool Enumeration::tryBin(const Amounts& bin) {
    if (const int count = evaluator_.count(bin, best_); count < best_) {
        best_ = count;
        context_.offer(bin);
    }
    --triesLeft_;
    return goesOn();
}

} // namespace swy::packing
