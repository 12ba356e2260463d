#pragma once

#include "engine/core/reporter.h"
#include "engine/kinds/ovsf/methods/shared/clearing.h"
#include "engine/kinds/ovsf/plan.h"

#include <functional>

namespace swy::ovsf {

/// Roughly the comparisons of signatures after which CBC takes over.
inline constexpr std::int64_t usualTableWork = 30'000'000;

struct BestClearing {
    Clearing clearing;
    /// Equal to its moves unless the search was stopped.
    int bound = 0;
};

/// The clearing with the fewest moves. Prices on the levels give a bound and a clearing. What gap they leave is closed
/// by the dynamic programme over signatures, or by CBC once that has used up `tableWork`.
[[nodiscard]] BestClearing clearExactly(const ClearingProblem& problem, const std::function<bool()>& shouldStop,
                                        std::int64_t tableWork = usualTableWork);

struct ExactRun {
    Assignment assignment;
    /// What the first insert that is served must move, as far as that is proven.
    int boundOfFirstInsert = 0;
    bool wasStopped = false;
};

/// The fewest moves at each insert. After a stop, the remaining inserts are served by the greedy rule.
[[nodiscard]] ExactRun serveExactly(const Scenario& scenario, const std::function<bool()>& shouldStop,
                                    std::int64_t tableWork = usualTableWork);

/// Offers that plan, with the bound that its first insert proves. Returns whether it is exact to the end.
bool offerExact(const Scenario& scenario, const std::function<bool()>& shouldStop, std::int64_t tableWork,
                Reporter<Assignment>& reporter);

} // namespace swy::ovsf
