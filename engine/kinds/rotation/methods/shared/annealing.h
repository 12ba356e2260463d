#pragma once

#include "engine/core/random.h"
#include "engine/kinds/rotation/methods/shared/draft.h"

namespace swy::rotation {

struct Cooling {
    std::int64_t moves = 0;
    /// From 0, for the small costs of couplings, patterns and maintenance, to 1 for that of a vehicle.
    double heat = 0;
};

/// Simulated annealing, in which overruns get dearer as it cools. Returns the cheapest valid draft met, or else the
/// last.
[[nodiscard]] Draft anneal(Draft draft, Cooling cooling, Random& random, const std::function<bool()>& shouldStop);

/// A cost that outweighs whatever a broken rule could save.
[[nodiscard]] double faultCost(const Draft& draft);

} // namespace swy::rotation
