#include "engine/kinds/freight/methods/shared/obstacles.h"

#include "engine/core/clock.h"
#include "engine/graph/shortest_paths.h"
#include "engine/kinds/freight/assessment.h"
#include "engine/kinds/freight/methods/shared/sides.h"
#include "engine/kinds/freight/timing.h"

#include <algorithm>

namespace swy::freight {
namespace {

/// On trains of its own, through any hubs; `never` or more if there is no way.
int soonestDelivery(const Scenario& scenario, const Shipment& shipment) {
    const auto run = [&scenario](int from, int to) {
        return scenario.allows(scenario.km(from, to)) ? scenario.minutes(from, to) : Distances::never;
    };
    const int couple = scenario.coupleMinutes;
    const auto hubCount = static_cast<int>(scenario.hubs.size());

    // The soonest that it can leave each hub.
    graph::ShortestPaths leaving(hubCount);
    for (int index = 0; index < hubCount; ++index) {
        const Hub& hub = scenario.hubs[index];
        const int pickup = hub.node == shipment.from ? 0 : couple + run(shipment.from, hub.node) + hub.shuntMinutes;
        leaving.reach(index, shipment.ready + pickup);
    }

    int soonest = shipment.ready + 2 * couple + run(shipment.from, shipment.to);
    while (const std::optional<int> index = leaving.settleNext()) {
        const Hub& hub = scenario.hubs[*index];
        const auto time = static_cast<int>(leaving.distance(*index));
        for (int next = 0; next < hubCount; ++next) {
            leaving.reach(next, time + run(hub.node, scenario.hubs[next].node) + scenario.hubs[next].shuntMinutes);
        }

        // At its destination, it need not be shunted.
        const int delivery = hub.node == shipment.to ? -hub.shuntMinutes : run(hub.node, shipment.to) + couple;
        soonest = std::min(soonest, time + delivery);
    }
    return soonest;
}

std::optional<Diagnostic> obstacleOf(const Scenario& scenario, const Shipment& shipment) {
    const EntityRef entity = entityOf(shipment);
    if (shipment.cars > scenario.maxCars) {
        return error(msg("It has %1 cars, and a train takes %2. Split it; the Plan menu does that.", shipment.cars,
                         scenario.maxCars),
                     {.entity = entity, .field = "cars"});
    }
    if (scenario.minutes(shipment.from, shipment.to) == Distances::never) {
        return error(msg("No tracks that may be used lead from %1 to %2.", scenario.nodes[shipment.from].name,
                         scenario.nodes[shipment.to].name),
                     {.entity = entity});
    }
    if (canGoDirect(scenario, shipment)) {
        return std::nullopt;
    }

    const int soonest = soonestDelivery(scenario, shipment);
    if (soonest > Distances::never / 2) {
        return error(msg("Every way for it has a run of more than %1 km.", scenario.maxKm), {.entity = entity});
    }
    if (soonest > shipment.due) {
        return Diagnostic{
            Severity::Error,
            msg("It cannot be delivered before %1, and is due at %2.", weekTime(soonest), weekTime(shipment.due)),
            {.entity = entity, .field = "due"},
            {},
            {{entity, "due", soonest}}};
    }
    return std::nullopt;
}

/// Whether a locked train can run, and its shipments arrive in time.
bool isPossible(const Scenario& scenario, const Working& working) {
    const Train train = trainOf(scenario, working);
    const Assessment assessment = assess(scenario, {train});
    for (std::size_t stop = 1; stop < train.stops.size(); ++stop) {
        if (scenario.minutes(train.stops[stop - 1].node, train.stops[stop].node) == Distances::never) {
            return false;
        }
    }

    const auto [earliest, latest] = windowOf(scenario, train);
    const auto isLateFromHub = [&, arrival = earliest](int index) {
        Shipment onward = scenario.shipments[index];
        onward.from = scenario.hubs[working.to].node;
        onward.ready = arrival + scenario.hubs[working.to].shuntMinutes;
        return onward.from != onward.to && soonestDelivery(scenario, onward) > onward.due;
    };
    if (earliest > latest || (working.type == TrainType::Pickup &&
                              std::any_of(working.shipments.begin(), working.shipments.end(), isLateFromHub))) {
        return false;
    }

    const bool mayGoDirect =
        working.type != TrainType::Direct ||
        (working.shipments.size() == 1 && canGoDirect(scenario, scenario.shipments[working.shipments.front()]));
    const bool goesNowhere = working.type == TrainType::Transfer && working.from == working.to;
    const bool keepsLimits = assessment.trainCars.front() <= scenario.maxCars && scenario.allows(assessment.km);
    return mayGoDirect && !goesNowhere && keepsLimits;
}

} // namespace

Diagnostics findObstacles(const Scenario& scenario) {
    Diagnostics found;
    for (const Shipment& shipment : scenario.shipments) {
        if (std::optional<Diagnostic> obstacle = obstacleOf(scenario, shipment)) {
            found.push_back(std::move(*obstacle));
        }
    }
    for (const LockedTrain& lock : scenario.lockedTrains) {
        if (const EntityRef entity{"lockedTrains", lock.id}; !isPossible(scenario, lock.working)) {
            found.push_back({Severity::Error,
                             msg("This train is too long, runs too far, or has no way in time. Unlock it."),
                             {.entity = entity},
                             {},
                             {{entity}}});
        }
    }
    return found;
}

} // namespace swy::freight
