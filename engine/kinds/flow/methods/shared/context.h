#pragma once

#include "engine/core/reporter.h"
#include "engine/kinds/flow/methods/shared/incumbent.h"

namespace swy::flow {

/// What all methods start from: the network, and an incumbent that reports its plans.
struct Context {
    Context(const Scenario& given, Reporter<Design>& receiver)
        : scenario(given), reporter(receiver), network(given),
          incumbent(
              network, [this] { return reporter.shouldStop(); },
              [this](const Routes& routes) { reporter.offer(designOf(scenario, network, routes)); }) {}

    /// Bounds come from the LP's duals, whose rounding errors may lift them just past the optimum.
    void raiseBound(double bound) const { reporter.raiseBound(std::min(bound, incumbent.cost())); }

    const Scenario& scenario;
    Reporter<Design>& reporter;
    const Network network;
    Incumbent incumbent;
};

} // namespace swy::flow
