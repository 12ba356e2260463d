#pragma once

#include "engine/core/reporter.h"
#include "engine/kinds/rotation/methods/shared/catalogue.h"
#include "engine/kinds/rotation/methods/shared/relays.h"

namespace swy::rotation {

using RotationReporter = Reporter<Rotations>;

/// How much of a train a model sees: its configuration only, or its composition.
enum class Layer { Coarse, Fine };

/// What all methods work out first.
struct Context {
    /// What one vehicle costs in a model that ignores maintenance but is to bound the whole: each km pays its share of
    /// one.
    struct Rates {
        double perMinute = 0;
        double perKm = 0;
        double perEmptyKm = 0;

        Rates& operator+=(const Rates& other);
    };

    explicit Context(
        const Scenario& given, std::function<bool()> stopper = [] { return false; });

    /// When the vehicles of a trip can first do anything else.
    [[nodiscard]] int readyAfter(int trip) const {
        return scenario.trips[trip].arrival() + scenario.stations[scenario.trips[trip].to].turnMinutes;
    }

    /// What a connection takes and costs on top if its vehicle is split off or coupled.
    [[nodiscard]] int couplingMinutesIf(bool isCoupled) const { return isCoupled ? scenario.couplingMinutes : 0; }
    [[nodiscard]] double couplingCostIf(bool isCoupled) const { return isCoupled ? scenario.couplingCost : 0; }

    /// Each train has a next one.
    [[nodiscard]] double leastPatternCost() const {
        return scenario.patternCost * static_cast<double>(scenario.trains.size());
    }
    /// Reports a bound of a linear model at these rates, with the pattern costs that every plan has on top.
    void raiseBound(double bound, RotationReporter& reporter) const;
    /// The most vehicles on all trips together.
    [[nodiscard]] int mostSeats() const;
    /// Whether there is a cost or a rule that the linear models leave out.
    [[nodiscard]] bool needsSearch() const {
        return scenario.hasMaintenance() || scenario.patternCost > 0 || !scenario.turnLocks.empty();
    }

    const Scenario& scenario;
    std::function<bool()> shouldStop;
    Catalogue catalogue;
    Paths paths;
    Relays relays;
    /// For each fleet.
    std::vector<Rates> rates;
};

} // namespace swy::rotation
