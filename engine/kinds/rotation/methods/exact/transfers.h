#pragma once

#include "engine/kinds/rotation/plan.h"

#include <functional>

namespace swy::rotation {

/// Steps that some vehicles take together from one station to another. Unlike a Path, it may hold maintenances.
struct Transfer {
    /// With the turn time after each run.
    std::int64_t minutes = 0;
    /// For all its vehicles, without the cost of their time.
    double cost = 0;
    bool flips = false;
    bool isMaintained = false;
    /// Up to the first maintenance, or all the way; and from the last one on. Both are 0 for vehicles that need none.
    double kmBefore = 0;
    double kmAfter = 0;
    std::vector<Step> steps{};

    /// Whether it suits every run of km between maintenances that `other` suits.
    [[nodiscard]] bool isAsShortAs(const Transfer& other) const {
        return isMaintained == other.isMaintained && kmBefore <= other.kmBefore && kmAfter <= other.kmAfter;
    }
};

/// The most km between two maintenances that all these fleets may run; infinite if none needs any. It is a hair above
/// what the checker allows, which adds km up in an order of its own.
[[nodiscard]] double rangeOf(const Scenario& scenario, const Configuration& fleets);

/// For each station, the transfers of `fleets` from `source` to it, of any number of steps. One is left out only if
/// `rivals` of those kept flip alike and are as quick, as cheap and as short. None after a stop, or if they are too
/// many.
[[nodiscard]] std::optional<std::vector<std::vector<Transfer>>> findTransfers(const Scenario& scenario,
                                                                              const Configuration& fleets, int source,
                                                                              int rivals,
                                                                              const std::function<bool()>& shouldStop);

} // namespace swy::rotation
