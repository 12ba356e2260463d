#include "engine/kinds/trench/methods/shared/context.h"

#include "engine/lp/tree.h"

#include <cmath>

namespace swy::trench {

std::optional<Sketch> Context::best() const {
    const auto layout = reporter_.best();
    return layout ? std::optional(network.sketchOf(*layout)) : std::nullopt;
}

double Context::cutoff() const {
    const double best = bestCost();
    const double noise = lp::Tree::tolerance * best;
    return std::isinf(best) ? best : best - std::max(noise, network.step() / network.unit() - noise);
}

void Context::raiseBound(double bound) {
    const double best = reporter_.bestObjective().value_or(unlimited);
    if (bound >= cutoff()) {
        reporter_.raiseBound(best);
        return;
    }
    const double step = network.step();
    const double cost = bound * network.unit();
    reporter_.raiseBound(std::min(best, step > 0 ? std::ceil(cost * (1 - lp::Tree::tolerance) / step) * step : cost));
}

} // namespace swy::trench
