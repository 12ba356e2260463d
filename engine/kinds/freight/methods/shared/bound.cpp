#include "engine/kinds/freight/methods/shared/bound.h"

#include "engine/core/tolerance.h"
#include "engine/kinds/freight/assessment.h"
#include "engine/kinds/freight/methods/shared/relaxation.h"

#include <algorithm>
#include <cmath>

namespace swy::freight {
namespace {

/// The share is of no more than this, so that a solve without a time limit gets back to its plans.
constexpr double boundHorizonSeconds = 1200;
/// With a limit on iterations, the LP's effort stands in for the clock, so that runs repeat.
constexpr double boundEffortPerIteration = 1e4;

} // namespace

double loadBound(const Scenario& scenario) {
    // The cars that do not begin at a hub need trains that bring their engines, and no km moves more than a full load.
    double cars = 0;
    double carKm = 0;
    for (const Shipment& shipment : scenario.shipments) {
        if (scenario.nodes[shipment.from].hub == none) {
            cars += shipment.cars;
        }
        carKm += shipment.cars * scenario.km(shipment.from, shipment.to);
    }

    // The locked trains run, and any that takes time needs an engine.
    Trains locked;
    bool needsEngine = false;
    for (const auto& [id, working] : scenario.lockedTrains) {
        locked.push_back(trainOf(scenario, working));
        needsEngine =
            needsEngine || working.type != TrainType::Transfer || shuntedAfter(scenario, working.from, working.to) > 0;
    }

    const double engines = std::max(std::ceil(cars / scenario.maxCars), needsEngine ? 1.0 : 0.0);
    const double km = std::max(carKm / scenario.maxCars, assess(scenario, locked).km);
    const double bound = scenario.engineCost * engines + scenario.kmCost * km;
    return lessNoise(bound, bound);
}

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
    const auto raise = [&](double bound) { reporter.raiseBound(bound); };

    Relaxation relaxation(scenario, {shouldStop, incumbent, raise});
    programme = &relaxation.programme();
    lp::Tree({incumbent, shouldStop, raise}).work(relaxation);
}

} // namespace swy::freight
