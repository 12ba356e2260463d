#pragma once

#include "engine/core/reporter.h"
#include "engine/core/tolerance.h"
#include "engine/kinds/packing/methods/shared/evaluator.h"

namespace swy::packing {

/// What the methods of one solve share. A plan exists.
struct Context {
    const Sequence& sequence;
    const SolveOptions& options;
    Reporter<Packing>& reporter;

    void offer(const Amounts& bin) const { reporter.offer(sequence.packingOf(Evaluator(sequence).startsOf(bin))); }
    /// Above any plan's, while there is none.
    [[nodiscard]] int bestCount() const {
        return static_cast<int>(reporter.bestObjective().value_or(sequence.itemCount() + 1));
    }
    /// It must hold for all plans, and is rounded up to whole batches.
    void raiseBound(double bound) const { reporter.raiseBound(roundedUpToStep(bound)); }
};

} // namespace swy::packing
