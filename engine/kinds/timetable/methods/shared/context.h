#pragma once

#include "engine/core/reporter.h"
#include "engine/core/tolerance.h"
#include "engine/kinds/timetable/check.h"
#include "engine/kinds/timetable/methods/shared/network.h"

#include <algorithm>

namespace swy::timetable {

/// What the parts of a method share: the network, and the reporter in the network's terms.
struct Context {
    const Scenario& scenario;
    const SolveOptions& options;
    Reporter<Timetable>& reporter;
    Network network;

    /// Takes valid times.
    void offer(const Times& times) const { reporter.offer(network.lift(times)); }
    /// What a bound on the cost of the network's arcs proves for the scenario.
    [[nodiscard]] double wholeBound(double bound) const {
        return std::max(0.0, lessNoise(network.constantCost() + bound, 2 * network.cancelledCost()));
    }
    /// Takes a bound on the cost of the network's arcs.
    void raiseBound(double bound) const { reporter.raiseBound(wholeBound(bound)); }
    /// Takes times that are proven the best. Their cost is summed over the activities, where nothing cancels.
    void offerOptimum(const Times& times) const {
        offer(times);
        reporter.raiseBound(check(scenario, network.lift(times)).objective.value());
    }

    [[nodiscard]] Context unreduced() const {
        return {scenario, options, reporter, Network(scenario, Reduction::None)};
    }

    [[nodiscard]] std::function<bool()> stopper() const {
        return [this] { return reporter.shouldStop(); };
    }

    // These two need a timetable to exist.
    [[nodiscard]] Times bestTimes() const { return network.project(*reporter.best()); }
    [[nodiscard]] double bestCost() const { return reporter.bestObjective().value() - network.constantCost(); }
};

} // namespace swy::timetable
