#include "engine/core/field_builder.h"
#include "engine/kinds/freight/methods/route_then_schedule/routing.h"
#include "engine/kinds/freight/methods/route_then_schedule/yard_schedule.h"
#include "engine/kinds/freight/methods/shared/search.h"
#include "engine/kinds/freight/methods/solvers.h"
#include "engine/kinds/freight/timing.h"

#include <algorithm>

// For one hub: the pickups are routed, then the deliveries, each without time windows but within a longest duration.
// Shipments whose trains then clash are placed anew, and the times are chosen last. Parting the steps loses plans, so
// there is no bound.
namespace swy::freight {
namespace {

/// The routing LP has a column for each pair of shipments.
constexpr std::size_t mostRoutedShipments = 600;
// Each step's share of the time that is left when it begins, or of the horizon if that is less.
constexpr double pickupTimeShare = 0.4;
constexpr double deliveryTimeShare = 0.65;
constexpr double yardTimeShare = 0.9;
constexpr double stepHorizonSeconds = 3600;

/// What is left of the median window after shunting, shared between the sides that the shipment needs.
int usualMinutes(const Scenario& scenario) {
    const Hub& hub = scenario.hubs.front();
    std::vector<int> shares;
    for (const Shipment& shipment : scenario.shipments) {
        const int window = shipment.due - shipment.ready;
        shares.push_back(shipment.from == hub.node || shipment.to == hub.node ? window
                                                                              : (window - hub.shuntMinutes) / 2);
    }
    std::sort(shares.begin(), shares.end());
    return shares[shares.size() / 2];
}

/// Leaves out the shipments that are too far for a route; the repair finds them a way.
RoutingTask taskOn(int side, const Scenario& scenario, int longestMinutes, int freeCount) {
    RoutingTask task{side, {}, longestMinutes, freeCount};
    const int hub = scenario.hubs.front().node;
    for (int index = 0; index < std::ssize(scenario.shipments); ++index) {
        const int station = stationOn(side, scenario.shipments[index]);
        if (station != hub && scenario.coupleMinutes + scenario.minutes(station, hub) <= longestMinutes &&
            scenario.allows(scenario.km(station, hub))) {
            task.shipments.push_back(index);
        }
    }
    return task;
}

Message routingRemark(bool isProven, int minutes, std::ptrdiff_t kept, std::size_t count) {
    if (isProven) {
        return msg("The routes are the cheapest of up to %1 minutes. The repair left %2 of the %3 as they were.",
                   minutes, kept, count);
    }
    return msg("The routes of up to %1 minutes were not proven cheapest. The repair left %2 of the %3 as they were.",
               minutes, kept, count);
}

std::function<bool()> stopsAfter(double share, const TrainReporter& reporter) {
    return [&reporter,
            deadline = reporter.secondsElapsed() + share * std::min(stepHorizonSeconds, reporter.secondsLeft())] {
        return reporter.shouldStop() || reporter.secondsElapsed() > deadline;
    };
}

} // namespace

Fields routeThenScheduleOptions() {
    return {integerField("minutes", msg("Longest route"),
                         msg("With its stops. Without it, half of a usual shipment's time after shunting."))
                .in(Unit::Minutes)
                .within(0, 1e7)};
}

void routeThenSchedule(const Scenario& scenario, const SolveOptions& options, TrainReporter& reporter) {
    if (scenario.hubs.size() != 1 || scenario.shipments.size() > mostRoutedShipments) {
        throw InputError(msg("This method is for one hub and up to %1 shipments. Choose “auto”.", mostRoutedShipments));
    }

    const Fields fields = routeThenScheduleOptions();
    const int minutes =
        RecordReader(options.methodOptions, fields).optionalInteger("minutes").value_or(usualMinutes(scenario));

    // The deliveries take over the pickups' engines.
    const Routing pickups =
        route(scenario, taskOn(inbound, scenario, minutes, 0), stopsAfter(pickupTimeShare, reporter));
    const Routing deliveries =
        route(scenario, taskOn(outbound, scenario, minutes, static_cast<int>(pickups.routes.size())),
              stopsAfter(deliveryTimeShare, reporter));

    Trains routes;
    for (const std::vector<int>& shipments : pickups.routes) {
        // It wishes to come as late as it can.
        routes.push_back(timedTrainOf(scenario, {TrainType::Pickup, none, 0, shipments}, Distances::never));
    }
    for (const std::vector<int>& shipments : deliveries.routes) {
        routes.push_back(trainOf(scenario, {TrainType::Delivery, 0, none, {shipments.rbegin(), shipments.rend()}}));
    }

    // Shipments whose trains clash are placed anew, and the search goes on only for as long as the yard overflows.
    std::optional<Trains> repaired;
    Search search(scenario, options.seed, [&repaired](const Draft& draft) { repaired = trainsOf(draft); });
    search.startFrom(routes, [] { return false; });
    search.repair([&reporter] { return reporter.shouldStop(); });
    if (!repaired) {
        reporter.explainEnd(
            msg("The repair could not fit this method's trains to the yards and locks. Choose “auto”."));
        return;
    }

    reporter.remark(note(routingRemark(pickups.isProven && deliveries.isProven, minutes,
                                       keptCount(scenario, routes, *repaired), routes.size())));
    reporter.offer(withLeastYard(scenario, *repaired, stopsAfter(yardTimeShare, reporter)));
}

} // namespace swy::freight
