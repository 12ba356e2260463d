#include "engine/kinds/rotation/methods/automatic/shortfall.h"

#include "engine/core/text.h"

#include <algorithm>
#include <cmath>

namespace swy::rotation {
namespace {

/// Keeps a message short; all the trips are still selected with it.
constexpr std::size_t mostNamedTrips = 8;
/// The LP's error, which must not be rounded up to one more vehicle.
constexpr double vehicleRounding = 1e-4;

} // namespace

Diagnostics describeShortfall(const Scenario& scenario, const LaneProgramme::Shortfall& shortfall) {
    Diagnostics found;
    if (!shortfall.trips.empty()) {
        std::vector<std::string> ids;
        std::vector<EntityRef> related;
        for (const int trip : shortfall.trips) {
            related.push_back(entityOf(scenario.trips[trip]));
            ids.push_back(scenario.trips[trip].id);
        }
        ids.resize(std::min(ids.size(), mostNamedTrips));
        found.push_back(
            {Severity::Error,
             msg("The vehicles that %1 of the trips need cannot get to them or away from them, with these empty runs, "
                 "loops and locks: %2.",
                 related.size(), join(ids)),
             {.entity = related.front()},
             related});
    }

    for (std::size_t index = 0; index < shortfall.vehicles.size(); ++index) {
        const Fleet& fleet = scenario.fleets[index];
        if (const int missing = static_cast<int>(std::ceil(shortfall.vehicles[index] - vehicleRounding));
            missing > 0 && fleet.available) {
            const EntityRef entity{"fleets", fleet.id};
            found.push_back(error(msg("There are too few vehicles: %1 has %2, and needs about %3 more.", fleet.name,
                                      *fleet.available, missing),
                                  {.entity = entity, .field = "available"}));
            found.push_back(
                {.severity = Severity::Note,
                 .message = msg("Make %1 vehicles of %2 available.", *fleet.available + missing, fleet.name),
                 .mend = {{entity, "available", *fleet.available + missing}}});
        }
    }

    if (found.empty()) {
        Diagnostic& reason = found.emplace_back(error(msg(
            "No choice of compositions brings every vehicle back the right way round within the fleets' limits. More "
            "vehicles, or a loop or wye, may help.")));
        for (const Fleet& fleet : scenario.fleets) {
            reason.related.push_back({"fleets", fleet.id});
        }
    }
    return found;
}

} // namespace swy::rotation
