#include "engine/kinds/rotation/methods/shared/obstacles.h"

#include "engine/graph/min_cost_flow.h"

#include <algorithm>
#include <map>

namespace swy::rotation {
namespace {

Message whyNothingFits(const Scenario& scenario, const Trip& trip) {
    if (trip.configurations.empty()) {
        return msg("No vehicles are given for %1.", trip.id);
    }
    for (const int index : trip.configurations.front()) {
        const Fleet& fleet = scenario.fleets[index];
        if (fleet.available == 0) {
            return msg("No composition fits %1: %2 has no vehicles.", trip.id, fleet.name);
        }
        if (fleet.maintenance && fleet.maintenance->stations.empty() && trip.km > 0) {
            return msg("No composition fits %1: %2 needs maintenance, and has no workshop.", trip.id, fleet.name);
        }
        if (fleet.maintenance && trip.km > fleet.maintenance->everyKm + kmTolerance) {
            return msg("No composition fits %1: it is %2 km longer than %3 may run between maintenances.", trip.id,
                       trip.km - fleet.maintenance->everyKm, fleet.name);
        }
    }
    return msg("No composition fits %1: each order of its vehicles is forbidden, or not among those listed for it.",
               trip.id);
}

/// For one fleet, or with `none` for all vehicles alike. A flow without times: trips carry what they may, empty runs
/// anything, and each vehicle that must come from or go to a node outside costs 1.
Diagnostics imbalanceOf(const Context& context, int fleet) {
    const Scenario& scenario = context.scenario;
    const auto outside = static_cast<int>(scenario.stations.size());
    std::vector<int> supplies(outside + 1);
    std::vector<graph::FlowArc> arcs;
    for (int station = 0; station < outside; ++station) {
        arcs.insert(arcs.end(), {{station, outside, 1}, {outside, station, 1}});
    }
    for (const Movement& run : scenario.emptyRuns) {
        arcs.push_back({run.from, run.to});
    }

    for (int index = 0; index < std::ssize(scenario.trips); ++index) {
        std::vector<int> counts;
        for (const int number : context.catalogue.menuOf(index).configurations) {
            const Configuration& fleets = context.catalogue.configurations()[number];
            const auto count = fleet == none ? std::ssize(fleets) : std::count(fleets.begin(), fleets.end(), fleet);
            counts.push_back(static_cast<int>(count));
        }
        const auto [least, most] = std::minmax_element(counts.begin(), counts.end());
        const Trip& trip = scenario.trips[index];
        supplies[trip.from] -= *least;
        supplies[trip.to] += *least;
        arcs.push_back({trip.from, trip.to, 0, *most - *least});
    }

    const std::vector<int> amounts = graph::cheapestFlow(supplies, arcs).value().amounts;
    const Message vehicles = fleet == none ? msg("vehicles") : msg("vehicles of %1", scenario.fleets[fleet].name);
    Diagnostics found;
    for (int index = 0; index < outside; ++index) {
        const Station& station = scenario.stations[index];
        if (const int surplus = amounts[2 * index] - amounts[2 * index + 1]; surplus != 0) {
            found.push_back(error(
                surplus > 0 ? msg("At %1, %2 more %3 arrive in a period than can leave. Add an empty run from there.",
                                  station.name, surplus, vehicles)
                            : msg("At %1, %2 more %3 leave in a period than can get there. Add an empty run to it.",
                                  station.name, -surplus, vehicles),
                {.entity = {"stations", station.id}}));
        }
    }
    return found;
}

} // namespace

Diagnostics findImpossibleTrips(const Context& context) {
    const Scenario& scenario = context.scenario;
    Diagnostics found;
    for (int trip = 0; trip < std::ssize(scenario.trips); ++trip) {
        if (context.catalogue.menuOf(trip).compositions.empty()) {
            found.push_back(error(whyNothingFits(scenario, scenario.trips[trip]),
                                  {.entity = entityOf(scenario.trips[trip]), .field = "configurations"}));
        }
    }

    std::map<std::pair<int, int>, bool> rules;
    for (const TurnLock& lock : scenario.turnLocks) {
        const Trip& from = scenario.trips[lock.from];
        const Trip& to = scenario.trips[lock.to];
        const Place place{.entity = {"turns", lock.id}};
        const bool firstRule = rules.emplace(std::pair(lock.from, lock.to), lock.isForced).first->second;
        if (firstRule != lock.isForced) {
            found.push_back(error(msg("The turn from %1 to %2 is both forced and forbidden.", from.id, to.id), place));
        } else if (lock.isForced && context.paths.between(from.to, to.from).empty()) {
            found.push_back(error(msg("%1 is locked to turn into %2, but no empty run leads from %3 to %4.", from.id,
                                      to.id, scenario.stations[from.to].name, scenario.stations[to.from].name),
                                  place));
        }
    }
    return found;
}

Diagnostics findImbalance(const Context& context) {
    Diagnostics found;
    // All vehicles alike come first, as that gives the plainest message.
    for (int fleet = none; fleet < std::ssize(context.scenario.fleets) && found.empty(); ++fleet) {
        found = imbalanceOf(context, fleet);
    }
    return found;
}

} // namespace swy::rotation
