#include "engine/kinds/flow/methods/shared/context.h"

#include "engine/core/tolerance.h"
#include "engine/kinds/flow/methods/shared/amounts.h"
#include "engine/kinds/flow/methods/shared/obstacles.h"
#include "engine/kinds/flow/methods/shared/precise_routing.h"

#include <cmath>

namespace swy::flow {

Context::Context(const Scenario& given, Reporter<Design>& receiver)
    : scenario(given), reporter(receiver), network(given),
      incumbent(
          network, [this] { return reporter.shouldStop(); },
          [this](const Routes& routes) { reporter.offer(designOf(scenario, network, routes)); }, unlimited,
          [this](Routes routes) { return vetted(std::move(routes)); }) {}

std::optional<Routes> Context::vetted(Routes routes) const {
    if (isSmall(network)) {
        return fittedExactly(network, routes);
    }
    const bool undercutsBound = !meets(network.costOf(routes), reporter.bound());
    if (undercutsBound && leansOnTolerance(scenario, designOf(scenario, network, routes))) {
        return std::nullopt;
    }
    return routes;
}

void Context::raiseBound(double bound) const {
    const std::unique_lock noOffers = incumbent.holdOffers();
    const std::optional<double> cost = reporter.bestObjective();
    if (!cost && std::isinf(bound) && bound > 0) {
        reporter.proveInfeasible({explainLackOfCapacity(scenario, network, std::vector(network.linkCount(), true))});
    } else if (cost && !meets(*cost, bound) && leansOnTolerance(scenario, *reporter.best())) {
        // This plan is not among those that the bound is about, and beats them all. An exact plan below the bound would
        // show a fault, and is left to do so.
        reporter.raiseBound(*cost);
    } else {
        reporter.raiseBound(bound);
    }
}

} // namespace swy::flow
