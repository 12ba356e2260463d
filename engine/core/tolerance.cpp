#include "engine/core/tolerance.h"

#include <algorithm>
#include <cmath>

namespace swy {
namespace {

/// A double is exact to 1e-16. This covers the worst case for a thousand terms, and the usual case for millions.
constexpr double noiseOfSum = 1e-13;
/// The objective of an LP is off by its feasibility tolerance of 1e-7 for each of many columns, which is allowed for
/// both relative to the objective and, where that is near 0, relative to the step.
constexpr double noiseOfObjective = 1e-7;
constexpr double noiseInSteps = 1e-4;
/// A running total gathers the rounding of millions of moves.
constexpr double driftOfTotal = 1e-6;

} // namespace

bool meets(double bound, double cost) {
    return bound >= cost || bound >= cost - provenGap * std::abs(cost);
}

double lessNoise(double bound, double magnitude) {
    return std::isfinite(bound) ? bound - noiseOfSum * std::max(magnitude, std::abs(bound)) : bound;
}

double roundedUpToStep(double bound, double step) {
    if (!std::isfinite(bound)) {
        return bound;
    }
    const double noise = noiseOfObjective * std::abs(bound) + noiseInSteps * step;
    // Adding 0 turns the -0 that a bound of 0 would give into 0.
    return std::ceil((bound - noise) / step) * step + 0.0;
}

bool agrees(double running, double recomputed, double magnitude) {
    const double size = std::max({std::abs(running), std::abs(recomputed), magnitude});
    return running == recomputed || (std::isfinite(size) && std::abs(running - recomputed) <= driftOfTotal * size);
}

} // namespace swy
