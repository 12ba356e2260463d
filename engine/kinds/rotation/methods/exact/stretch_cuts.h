#pragma once

#include "engine/kinds/rotation/methods/exact/arc_model.h"

namespace swy::rotation {

/// A row that all plans keep and `values` break, if one is found: the fleet's km on some set of trips need more
/// stretches between maintenances than enter it. It tries all sets, so it finds nothing where trips are many.
[[nodiscard]] std::optional<lp::Row> findStretchCut(const ArcModel& model, int fleet, std::span<const double> values);

} // namespace swy::rotation
