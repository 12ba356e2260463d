#pragma once

#include "engine/kinds/timetable/plan.h"

namespace swy::timetable {

/// A demand's quickest way, from its first departure. Times are in minutes, with the change penalties.
struct Journey {
    bool exists = false;
    double minutes = 0;
    int changes = 0;
};

struct Journeys {
    /// For each demand.
    std::vector<Journey> byDemand{};
    /// The passengers on each leg.
    std::vector<double> loads{};
    double passengerMinutes = 0;
};

/// Without a timetable, each leg takes its least time, and no timetable can do better.
[[nodiscard]] Journeys journeysOf(const Scenario& scenario, const Timetable* timetable);

/// For each demand, whether any way leads to its destination.
[[nodiscard]] std::vector<bool> servedDemands(const Scenario& scenario);

/// `scenario.source` without route choice, and with the passengers of these routes as its weights. A line gets the mean
/// of its runs, and each change that is made becomes a transfer.
[[nodiscard]] Value withWeightsFromRoutes(const Scenario& scenario, const Timetable* timetable);

} // namespace swy::timetable
