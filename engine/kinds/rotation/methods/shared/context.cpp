#include "engine/kinds/rotation/methods/shared/context.h"

#include <cmath>

namespace swy::rotation {
namespace {

/// The LP's tolerances may put a bound a hair above or below a plan that meets it. This close, relatively, it does.
constexpr double meetingTolerance = 1e-6;
/// Any other bound is lowered by this share, against rounding.
constexpr double boundMargin = 1e-10;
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
    const double whole = bound + leastPatternCost();
    const std::optional<double> best = reporter.bestObjective();
    const bool meetsBest = best && std::abs(whole - *best) <= meetingTolerance * *best;
    reporter.raiseBound(meetsBest ? *best : whole - boundMargin * std::abs(whole));
}

Context::Context(const Scenario& given, std::function<bool()> stopper)
    : scenario(given), shouldStop(std::move(stopper)), catalogue(given),
      paths(given, catalogue.tellsDirections(), shouldStop) {
    for (const Fleet& fleet : scenario.fleets) {
        const double share = maintenanceCostPerKm(fleet);
        rates.push_back({fleet.vehicleCost / scenario.period, fleet.kmCost + share, fleet.emptyKmCost + share});
    }
}

} // namespace swy::rotation
