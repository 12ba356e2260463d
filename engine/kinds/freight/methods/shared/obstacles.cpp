#include "engine/kinds/freight/methods/shared/obstacles.h"

#include "engine/core/clock.h"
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
    std::vector<int> leaving;
    for (const Hub& hub : scenario.hubs) {
        leaving.push_back(shipment.ready +
                          (hub.node == shipment.from ? 0 : couple + run(shipment.from, hub.node) + hub.shuntMinutes));
    }
    for (bool hasChanged = true; std::exchange(hasChanged, false);) {
        for (std::size_t pair = 0; pair < leaving.size() * leaving.size(); ++pair) {
            const std::size_t from = pair / leaving.size();
            const std::size_t to = pair % leaving.size();
            const int time =
                leaving[from] + run(scenario.hubs[from].node, scenario.hubs[to].node) + scenario.hubs[to].shuntMinutes;
            hasChanged = hasChanged || time < leaving[to];
            leaving[to] = std::min(leaving[to], time);
        }
    }
    int soonest = shipment.ready + 2 * couple + run(shipment.from, shipment.to);
    for (std::size_t index = 0; index < leaving.size(); ++index) {
        const Hub& hub = scenario.hubs[index];
        soonest = std::min(soonest, leaving[index] + (hub.node == shipment.to ? -hub.shuntMinutes
                                                                              : run(hub.node, shipment.to) + couple));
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
    const int soonest = canGoDirect(scenario, shipment) ? shipment.due : soonestDelivery(scenario, shipment);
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
    return mayGoDirect && (working.type != TrainType::Transfer || working.from != working.to) &&
           assessment.trainCars.front() <= scenario.maxCars && scenario.allows(assessment.km);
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
