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

[[nodiscard]] constexpr int otherSide(int side) {
    return 1 - side;
}

/// Where the shipment is loaded, or unloaded.
[[nodiscard]] inline int stationOn(int side, const Shipment& shipment) {
    return side == inbound ? shipment.from : shipment.to;
}

/// On that side's clock.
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

[[nodiscard]] inline double kmBetweenHubs(const Scenario& scenario, int from, int to) {
    return scenario.km(scenario.hubs[from].node, scenario.hubs[to].node);
}

[[nodiscard]] inline int minutesBetweenHubs(const Scenario& scenario, int from, int to) {
    return scenario.minutes(scenario.hubs[from].node, scenario.hubs[to].node);
}

/// From arriving at one hub to leaving another, or the same.
[[nodiscard]] inline int lagBetween(const Scenario& scenario, int from, int to) {
    const Hub& first = scenario.hubs[from];
    const Hub& last = scenario.hubs[to];
    return first.shuntMinutes + (from == to ? 0 : scenario.minutes(first.node, last.node) + last.shuntMinutes);
}

/// From leaving one hub to being shunted at another.
[[nodiscard]] inline int shuntedAfter(const Scenario& scenario, int from, int to) {
    return lagBetween(scenario, from, to) - scenario.hubs[from].shuntMinutes;
}

[[nodiscard]] inline bool canGoDirect(const Scenario& scenario, const Shipment& shipment) {
    return scenario.allows(scenario.km(shipment.from, shipment.to)) &&
           shipment.ready + 2 * scenario.coupleMinutes + scenario.minutes(shipment.from, shipment.to) <= shipment.due;
}

} // namespace swy::freight
