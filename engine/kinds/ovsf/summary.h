#pragma once

#include "engine/core/plan.h"
#include "engine/kinds/ovsf/plan.h"

namespace swy::ovsf {

struct Statistics {
    /// For each step, the placements other than the new code's.
    std::vector<int> moves{};
    int totalMoves = 0;
    /// The first step with the most moves; -1 without any.
    int worstStep = -1;
    /// Calls that found no free code until others had moved.
    int blocked = 0;
    /// The mean over the steps of 1 - (largest free code / largest that the free bandwidth would allow).
    double fragmentation = 0;

    [[nodiscard]] int worstMoves() const { return worstStep < 0 ? 0 : moves[worstStep]; }
};

/// Takes a plan that breaks no rule.
[[nodiscard]] Statistics statisticsOf(const Scenario& scenario, const Assignment& assignment);

/// The calls that first fit would turn away, though they are not dropped, if no code ever moved.
[[nodiscard]] int lostWithoutMoves(const Scenario& scenario);

[[nodiscard]] std::vector<Figure> summarise(const Scenario& scenario, const Assignment& assignment);

} // namespace swy::ovsf
