#pragma once

#include "engine/kinds/freight/scenario.h"

namespace swy::freight {

/// The least cost of a few shipments, with any hubs and locks but without the yards' capacities; `unlimited` without a
/// plan. It tries every way for each shipment, every sharing of trains, and every hand-over of engines.
[[nodiscard]] double optimumOfAllWays(const Scenario& scenario);

} // namespace swy::freight
