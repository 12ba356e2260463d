#pragma once

#include "engine/kinds/trench/plan.h"

// Changes to a plan by hand. Each lays what trenches are then missing by their cheapest paths, and removes those that
// lead to no server. The plan need not be valid, before or after.
namespace swy::trench {

/// Opening takes over the clients that are nearer to it, as far as it has room. Closing sends them to the nearest other
/// servers with room.
[[nodiscard]] Layout withServerToggled(const Scenario& scenario, Layout layout, int node);

/// If there are then too many, the primary that fed it, or else the nearest, becomes a secondary.
[[nodiscard]] Layout withPrimaryAt(const Scenario& scenario, Layout layout, int node);

/// Opens a server there if there is none.
[[nodiscard]] Layout withAssignment(const Scenario& scenario, Layout layout, int client, int server);

/// A link without a trench gets one, and then feeds the end that is farther from its primary. A link with one loses it,
/// and what it fed goes another way.
[[nodiscard]] Layout withTrenchToggled(const Scenario& scenario, Layout layout, int link);

} // namespace swy::trench
