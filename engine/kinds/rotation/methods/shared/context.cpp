#include "engine/kinds/rotation/methods/shared/context.h"

#include "engine/core/tolerance.h"

#include <algorithm>
#include <cmath>

namespace swy::rotation {
namespace {

/// A shorter maintenance interval would give a huge rate. It gets none, which only weakens the bound.
constexpr double leastSharedKm = 1e-3;

/// No vehicle runs more than one interval on a maintenance, so each km costs at least this.
double maintenanceCostPerKm(const Fleet& fleet) {
    const auto& rule = fleet.maintenance;
    if (!rule || rule->everyKm <= leastSharedKm) {
        return 0;
    }
    return rule->cost / (rule->everyKm + kmTolerance);
}

} // namespace

Context::Rates& Context::Rates::operator+=(const Rates& other) {
    perMinute += other.perMinute;
    perKm += other.perKm;
    perEmptyKm += other.perEmptyKm;
    return *this;
}

void Context::raiseBound(double bound, RotationReporter& reporter) const {
    reporter.raiseBound(lessNoise(bound + leastPatternCost(), std::abs(bound) + leastPatternCost()));
}

int Context::mostSeats() const {
    int seats = 0;
    for (int trip = 0; trip < std::ssize(scenario.trips); ++trip) {
        std::size_t most = 0;
        for (const int configuration : catalogue.menuOf(trip).configurations) {
            most = std::max(most, catalogue.configurations()[configuration].size());
        }
        seats += static_cast<int>(most);
    }
    return seats;
}

Context::Context(const Scenario& given, std::function<bool()> stopper)
    : scenario(given), shouldStop(std::move(stopper)), catalogue(given),
      paths(given, catalogue.tellsDirections(), shouldStop), relays(given, paths) {
    for (const Fleet& fleet : scenario.fleets) {
        const double share = maintenanceCostPerKm(fleet);
        rates.push_back({fleet.vehicleCost / scenario.period, fleet.kmCost + share, fleet.emptyKmCost + share});
    }
}

} // namespace swy::rotation
