#pragma once

#include "engine/kinds/rotation/methods/shared/annealing.h"
#include "engine/kinds/rotation/methods/shared/lanes.h"

namespace swy::rotation {

/// Takes drafts from the linear models the rest of the way: maintenance, patterns, locks and orientation. One for each
/// thread.
class Finisher {
public:
    Finisher(RotationReporter& reporter, std::uint64_t seed) : reporter_(reporter), random_(seed) {}

    /// Offers the result if it is valid. `effort` is the number of moves for each seat, and `heat` that of a Cooling.
    void finish(Draft draft, std::int64_t effort, double heat = 0);

    [[nodiscard]] Random& random() { return random_; }

    /// Enough to make a draft valid as a rule.
    static constexpr std::int64_t firstEffort = 60;

private:
    RotationReporter& reporter_;
    Random random_;
};

/// The train is made up before the trip and split after it, unless it is one vehicle.
[[nodiscard]] Lanes::Way coupledAnew(const Lanes& lanes, int shape);

/// Ways with which a flow is likely to exist: each trip's cheapest vehicles, coupled anew each time.
[[nodiscard]] std::vector<Lanes::Way> cheapestWays(const Lanes& lanes);

} // namespace swy::rotation
