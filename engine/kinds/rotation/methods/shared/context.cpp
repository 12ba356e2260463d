#include "engine/kinds/rotation/methods/shared/context.h"

#include <cmath>

namespace swy::rotation {

Context::Rates& Context::Rates::operator+=(const Rates& other) {
    perMinute += other.perMinute;
    perKm += other.perKm;
    perEmptyKm += other.perEmptyKm;
    return *this;
}

void Context::raiseBound(double bound, RotationReporter& reporter) const {
    // The LP's tolerances may put it a hair above or below a plan that meets it.
    const double whole = bound + leastPatternCost();
    const std::optional<double> best = reporter.bestObjective();
    reporter.raiseBound(best && std::abs(whole - *best) <= 1e-6 * *best ? *best : whole - 1e-10 * std::abs(whole));
}

Context::Context(const Scenario& given, std::function<bool()> stopper)
    : scenario(given), shouldStop(std::move(stopper)), catalogue(given),
      paths(given, catalogue.tellsDirections(), shouldStop) {
    for (const Fleet& fleet : scenario.fleets) {
        const auto& rule = fleet.maintenance;
        const double share = rule && rule->everyKm > 1e-3 ? rule->cost / (rule->everyKm + kmTolerance) : 0;
        rates.push_back({fleet.vehicleCost / scenario.period, fleet.kmCost + share, fleet.emptyKmCost + share});
    }
}

} // namespace swy::rotation
