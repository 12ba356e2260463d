#include "engine/kinds/trench/methods/shared/context.h"

#include "engine/core/tolerance.h"
#include "engine/lp/tree.h"

#include <algorithm>
#include <cmath>

namespace swy::trench {
namespace {

/// A bound is a sum of potentials or prices that cancel, each about as large as an arc or the best plan. Their absolute
/// values are taken to add up to so many times that.
constexpr double termsOfBound = 1000;
/// The cutoff lies this share of a step above the next cheaper cost, which is more than `roundedUpToStep` takes for
/// noise.
constexpr double cutoffMarginInSteps = 1e-3;

} // namespace

Context::Context(const Network& graph, Footing start, Reporter<Layout>& reporter)
    : network(graph), footing(std::move(start)), reporter_(reporter),
      needsFinerNetwork_(network.isTooCoarseFor(bestCost())) {}

void Context::offer(const Sketch& sketch) {
    if (reporter_.offer(network.layoutOf(sketch)) && network.isTooCoarseFor(bestCost())) {
        needsFinerNetwork_ = true;
    }
}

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
    const double step = (1 - cutoffMarginInSteps) * network.step() / network.unit();
    return best - std::max(noise, step - noise);
}

double Context::provenBy(double bound) const {
    const double best = bestCost();
    const double largestTerm = std::isinf(best) ? network.dearestArc() : std::max(network.dearestArc(), best);
    const double cost = lessNoise(bound, termsOfBound * largestTerm) * network.unit();
    return (network.step() > 0 ? roundedUpToStep(cost, network.step()) : cost) / network.unit();
}

void Context::raiseBound(double bound) {
    reporter_.raiseBound(provenBy(bound) * network.unit());
}

void Context::raiseBoundOfRest(double bound) {
    // Of what was dropped, it is only known that it costs at least the cutoff. That is enough to prove the best plan.
    raiseBound(std::min(bound, cutoff()));
}

} // namespace swy::trench
