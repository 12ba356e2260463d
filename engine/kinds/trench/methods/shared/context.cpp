#include "engine/kinds/trench/methods/shared/context.h"

#include "engine/lp/tree.h"

#include <algorithm>
#include <cmath>

namespace swy::trench {

std::optional<Sketch> Context::best() const {
    const auto layout = reporter_.best();
    if (!layout) {
        return std::nullopt;
    }
    return network.sketchOf(*layout);
}

double Context::cutoff() const {
    const double best = bestCost();
    if (std::isinf(best)) {
        return best;
    }

    // A better plan is better by a whole step, where costs have one.
    const double noise = lp::Tree::tolerance * best;
    return best - std::max(noise, network.step() / network.unit() - noise);
}

void Context::raiseBound(double bound) {
    const double best = reporter_.bestObjective().value_or(unlimited);
    if (bound >= cutoff()) {
        reporter_.raiseBound(best);
        return;
    }

    double cost = bound * network.unit();
    if (const double step = network.step(); step > 0) {
        // Up to the next cost that a plan can have, unless it is above the last by noise only.
        cost = std::ceil(cost * (1 - lp::Tree::tolerance) / step) * step;
    }
    reporter_.raiseBound(std::min(best, cost));
}

} // namespace swy::trench
