#pragma once

#include "engine/core/reporter.h"
#include "engine/kinds/packing/methods/shared/evaluator.h"

#include <algorithm>
#include <cmath>

namespace swy::packing {

/// What the methods of one solve share. A plan exists.
struct Context {
    /// An LP's error, which must not be rounded up to one more batch.
    static constexpr double boundRounding = 1e-4;

    const Sequence& sequence;
    const SolveOptions& options;
    Reporter<Packing>& reporter;

    void offer(const Amounts& bin) const { reporter.offer(sequence.packingOf(Evaluator(sequence).startsOf(bin))); }
    /// Above any plan's, while there is none.
    [[nodiscard]] int bestCount() const {
        return static_cast<int>(reporter.bestObjective().value_or(sequence.itemCount() + 1));
    }
    /// It need only hold for the plans that are better than the best.
    void raiseBound(double bound) const {
        reporter.raiseBound(std::min<double>(bestCount(), std::ceil(bound - boundRounding)));
    }
};

} // namespace swy::packing
