#pragma once

#include "engine/core/reporter.h"
#include "engine/kinds/timetable/methods/shared/network.h"

namespace swy::timetable {

/// What the parts of a method share: the network, and the reporter in the network's terms.
struct Context {
    const Scenario& scenario;
    const SolveOptions& options;
    Reporter<Timetable>& reporter;
    Network network;

    /// Takes valid times.
    void offer(const Times& times) const { reporter.offer(network.lift(times)); }
    /// Takes a bound on the cost of the network's arcs.
    void raiseBound(double bound) const { reporter.raiseBound(network.constantCost() + bound); }

    [[nodiscard]] std::function<bool()> stopper() const {
        return [this] { return reporter.shouldStop(); };
    }

    // These two need a timetable to exist.
    [[nodiscard]] Times bestTimes() const { return network.project(*reporter.best()); }
    [[nodiscard]] double bestCost() const { return reporter.bestObjective().value() - network.constantCost(); }
};

} // namespace swy::timetable
