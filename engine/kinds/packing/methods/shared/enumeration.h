#pragma once

#include "engine/kinds/packing/methods/shared/context.h"

namespace swy::packing {

/// Tries bins, and offers each that is better than all before, until the iteration limit or a stop.
class Enumeration {
public:
    explicit Enumeration(const Context& context);

    [[nodiscard]] int best() const { return best_; }
    [[nodiscard]] bool goesOn() const { return triesLeft_ > 0 && !context_.reporter.shouldStop(); }

    /// All full bins that lie whole slots above `lower`, or the first `most`. Returns whether that was all.
    bool inSlotsAbove(const Amounts& lower, std::int64_t most);

    /// For fine amounts: each total that consecutive items have, with the rest for the last resource. From `resource`
    /// on, `bin` has the least amounts, before and after. Returns whether it got through.
    bool inTotals(Amounts& bin, int resource);

private:
    bool tryBin(const Amounts& bin);

    const Context& context_;
    const Sequence& sequence_;
    Evaluator evaluator_;
    int best_;
    std::int64_t triesLeft_;
};

} // namespace swy::packing
