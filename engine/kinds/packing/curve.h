#pragma once

#include "engine/kinds/packing/plan.h"

namespace swy::packing {

struct CurvePoint {
    double size = 0;
    int batches = 0;
};

/// The fewest batches that a short search finds for sizes from the least that works to beyond the scenario's, among
/// them that and one slot more. They never rise. `known` is a valid plan that is not relaxed, or null.
[[nodiscard]] std::vector<CurvePoint> sizeCurve(const Scenario& scenario, const Packing* known);

} // namespace swy::packing
