#pragma once

#include "engine/kinds/packing/methods/shared/sequence.h"

#include <limits>

namespace swy::packing {

/// Counts the batches of bins, for one thread. A batch takes time in proportion to the resources, however long it is;
/// with uneven needs, times a logarithm.
class Evaluator {
public:
    explicit Evaluator(const Sequence& sequence) : sequence_(sequence), left_(sequence.resourceCount()) {}

    /// `bin` holds each single item. From `limit` batches on, it may return any number that is no less.
    int count(const Amounts& bin, int limit = std::numeric_limits<int>::max());
    [[nodiscard]] std::vector<int> startsOf(const Amounts& bin);

    /// The uses and resources looked at so far.
    [[nodiscard]] double effort() const { return static_cast<double>(effort_); }

private:
    /// The first item that no longer fits a batch from `first` on. Short batches are scanned.
    int endOfBatch(const Amounts& bin, int first, int windowEnd);
    /// The same by a look-up in each resource's track.
    int jump(const Amounts& bin, int first, int windowEnd);

    const Sequence& sequence_;
    // Kept to spare allocations: what is left of the bin, and each resource's uses before the batch.
    Amounts left_;
    std::vector<int> ranks_;
    std::int64_t effort_ = 0;
};

/// What Evaluator::count gives, item by item and without its short cuts. For assertions.
[[nodiscard]] int plainCount(const Sequence& sequence, const Amounts& bin);

} // namespace swy::packing
