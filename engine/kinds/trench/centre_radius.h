#pragma once

#include "engine/kinds/trench/scenario.h"

#include <functional>

namespace swy::trench {

struct CentreRadius {
    /// With it, the primaries alone can cover all clients, if capacities are no object.
    double radius = 0;
    /// No smaller one does.
    bool isLeast = false;
};

/// The p-centre radius, by bisection over set covers; after a stop, the least one found. None where no radius does, or
/// positions are missing. Throws InputError where clients and sites are too many.
[[nodiscard]] std::optional<CentreRadius> centreRadius(const Scenario& scenario,
                                                       const std::function<bool()>& shouldStop);

} // namespace swy::trench
