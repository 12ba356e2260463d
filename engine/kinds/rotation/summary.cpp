#include "engine/kinds/rotation/summary.h"

#include <cmath>

namespace swy::rotation {
namespace {

/// More would crowd out the other figures.
constexpr std::size_t mostListedFleets = 5;

} // namespace

std::vector<Figure> summarise(const Scenario& scenario, const Rotations& rotations) {
    const Assessment assessment = assess(scenario, rotations);
    std::vector<Figure> figures{{msg("Vehicles")}};
    double emptyKm = 0;
    double maintenances = 0;
    for (std::size_t fleet = 0; fleet < assessment.fleets.size(); ++fleet) {
        const Assessment::FleetUse& use = assessment.fleets[fleet];
        figures.front().value += use.vehicles;
        emptyKm += use.emptyKm;
        maintenances += use.maintenances;
        if (scenario.fleets.size() > 1 && scenario.fleets.size() <= mostListedFleets) {
            figures.push_back({msg("of them %1", scenario.fleets[fleet].name), static_cast<double>(use.vehicles)});
        }
    }

    figures.push_back({msg("Empty km"), std::round(emptyKm)});
    const auto addIfAny = [&figures](Message label, double count) {
        if (count > 0) {
            figures.push_back({std::move(label), count});
        }
    };
    addIfAny(msg("Couplings"), assessment.couplings);
    addIfAny(msg("Turnarounds"), assessment.turnarounds);
    addIfAny(msg("Maintenances"), maintenances);
    if (scenario.patternCost > 0) {
        addIfAny(msg("Turn patterns"), assessment.patterns);
    }
    addIfAny(msg("Locks, which the bound assumes"), static_cast<double>(scenario.turnLocks.size()));
    return figures;
}

} // namespace swy::rotation
