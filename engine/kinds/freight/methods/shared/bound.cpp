#include "engine/kinds/freight/methods/shared/bound.h"

#include "engine/kinds/freight/methods/shared/relaxation.h"

#include <algorithm>

namespace swy::freight {
namespace {

/// The share is of no more than this, so that a solve without a time limit gets back to its plans.
constexpr double boundHorizonSeconds = 1200;
/// With a limit on iterations, the LP's effort stands in for the clock, so that runs repeat.
constexpr double boundEffortPerIteration = 1e4;

} // namespace

void raiseBound(const Scenario& scenario, const SolveOptions& options, double share, TrainReporter& reporter) {
    const double deadline = reporter.secondsElapsed() + share * std::min(boundHorizonSeconds, reporter.secondsLeft());
    // Null while the relaxation is being built.
    const lp::LinearProgram* programme = nullptr;
    const auto shouldStop = [&] {
        if (reporter.shouldStop()) {
            return true;
        }
        if (!options.iterationLimit) {
            return reporter.secondsElapsed() > deadline;
        }
        const double effortLimit = boundEffortPerIteration * static_cast<double>(*options.iterationLimit);
        return programme != nullptr && programme->effort() > effortLimit;
    };
    const auto incumbent = [&reporter] { return reporter.bestObjective().value_or(unlimited); };
    const auto raise = [&](double bound) { reporter.raiseBound(std::min(bound, incumbent())); };

    Relaxation relaxation(scenario, {shouldStop, incumbent, raise});
    programme = &relaxation.programme();
    lp::Tree({incumbent, shouldStop, raise}).work(relaxation);
}

} // namespace swy::freight
