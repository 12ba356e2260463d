#include "engine/kinds/freight/methods/shared/relaxation.h"
#include "engine/kinds/freight/methods/solvers.h"

namespace swy::freight {

void raiseBound(const Scenario& scenario, const SolveOptions& options, double share, TrainReporter& reporter) {
    const double deadline = reporter.secondsElapsed() + share * std::min(1200.0, reporter.secondsLeft());
    const double effortLimit = options.iterationLimit ? 1e4 * static_cast<double>(*options.iterationLimit) : unlimited;
    const lp::LinearProgram* programme = nullptr;
    const auto shouldStop = [&] {
        return reporter.shouldStop() ||
               (options.iterationLimit ? programme != nullptr && programme->effort() > effortLimit
                                       : reporter.secondsElapsed() > deadline);
    };
    const auto incumbent = [&reporter] { return reporter.bestObjective().value_or(unlimited); };
    const auto raise = [&](double bound) { reporter.raiseBound(std::min(bound, incumbent())); };
    Relaxation relaxation(scenario, {shouldStop, incumbent, raise});
    programme = &relaxation.programme();
    lp::Tree({incumbent, shouldStop, raise}).work(relaxation);
}

} // namespace swy::freight
