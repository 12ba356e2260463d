#pragma once

#include "engine/kinds/freight/methods/shared/sides.h"

#include <functional>

namespace swy::freight {

/// The routes of one side of the only hub, without regard to time windows.
struct RoutingTask {
    int side = inbound;
    /// Each fits a route alone.
    std::vector<int> shipments{};
    /// Of a route, with its stops.
    int longestMinutes = 0;
    /// Routes up to this number need no engine of their own.
    int freeCount = 0;
};

struct Routing {
    /// Each from its far end to the hub.
    std::vector<std::vector<int>> routes{};
    double cost = unlimited;
    bool isProven = false;
};

/// Branch and cut on which shipment follows which, with capacity and distance cuts. It always has routes.
[[nodiscard]] Routing route(const Scenario& scenario, const RoutingTask& task, const std::function<bool()>& shouldStop);

} // namespace swy::freight
