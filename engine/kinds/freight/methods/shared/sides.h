#pragma once

#include "engine/kinds/freight/scenario.h"

#include <array>

// A delivery run backwards in time is a pickup whose shipments are ready at minus their due time. So each side has its
// own clock, on which its trains run towards the hub, and a connection holds if the two times and its lag sum to 0 or
// less.
namespace swy::freight {

inline constexpr int inbound = 0;
inline constexpr int outbound = 1;
inline constexpr std::array sides{inbound, outbound};

[[nodiscard]] inline int stationOn(int side, const Shipment& shipment) {
    return side == inbound ? shipment.from : shipment.to;
}

[[nodiscard]] inline int readyOn(int side, const Shipment& shipment) {
    return side == inbound ? shipment.ready : -shipment.due;
}

/// No train brings the shipment to the hub sooner. One that needs none counts as shunted when it is ready.
[[nodiscard]] inline int soonestAt(const Scenario& scenario, const Hub& hub, int side, const Shipment& shipment) {
    const int station = stationOn(side, shipment);
    if (station == hub.node) {
        return readyOn(side, shipment) - hub.shuntMinutes;
    }
    return readyOn(side, shipment) + scenario.minutes(station, hub.node) +
           (scenario.nodes[station].hub != none ? 0 : scenario.coupleMinutes);
}

/// The times between which a shipment can stand shunted at a hub.
[[nodiscard]] inline std::pair<int, int> windowAt(const Scenario& scenario, const Hub& hub, const Shipment& shipment) {
    return {soonestAt(scenario, hub, inbound, shipment) + hub.shuntMinutes,
            -soonestAt(scenario, hub, outbound, shipment)};
}

/// From arriving at one hub to leaving another, or the same.
[[nodiscard]] inline int lagBetween(const Scenario& scenario, int from, int to) {
    const Hub& first = scenario.hubs[from];
    const Hub& last = scenario.hubs[to];
    return first.shuntMinutes + (from == to ? 0 : scenario.minutes(first.node, last.node) + last.shuntMinutes);
}

[[nodiscard]] inline bool canGoDirect(const Scenario& scenario, const Shipment& shipment) {
    return scenario.allows(scenario.km(shipment.from, shipment.to)) &&
           shipment.ready + 2 * scenario.coupleMinutes + scenario.minutes(shipment.from, shipment.to) <= shipment.due;
}

} // namespace swy::freight
