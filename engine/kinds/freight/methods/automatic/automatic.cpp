#include "engine/core/parallel.h"
#include "engine/kinds/freight/methods/automatic/train_pool.h"
#include "engine/kinds/freight/methods/shared/relaxation.h"
#include "engine/kinds/freight/methods/shared/search.h"
#include "engine/kinds/freight/methods/solvers.h"
#include "engine/kinds/freight/timing.h"

#include <cmath>

namespace swy::freight {
namespace {

/// One thread's coolings, each longer than the last and from the best plan of all.
class Cooler {
public:
    Cooler(const Scenario& scenario, const SolveOptions& options, int thread, TrainReporter& reporter)
        : scenario_(scenario), options_(options), reporter_(reporter),
          search_(scenario, options.seed * 1000ULL + thread, [this](const Draft& draft) { unreported_ = draft; }),
          stepsLeft_(options.iterationLimit.value_or(std::numeric_limits<std::int64_t>::max())) {}

    /// Returns whether there is time for another.
    bool cool() {
        const auto best = reporter_.best();
        search_.startFrom(best ? *best : Trains{}, [this] { return reporter_.shouldStop(); });
        report();
        saveEngine();
        const double start = reporter_.secondsElapsed();
        // The last cooling takes all that is left.
        const double length = seconds_ * 5 > reporter_.secondsLeft() ? 0.95 * reporter_.secondsLeft() : seconds_;
        const std::int64_t steps = steps_ > stepsLeft_ / 5 ? stepsLeft_ : steps_;
        for (std::int64_t step = 0; stepsLeft_ > 0 && !reporter_.shouldStop(); ++step, --stepsLeft_) {
            const double progress = options_.iterationLimit
                                        ? static_cast<double>(step) / static_cast<double>(steps)
                                        : (reporter_.secondsElapsed() - start) / std::max(1e-3, length);
            if (progress >= 1) {
                break;
            }
            search_.step(progress);
            if (const Draft* draft = progress > 0.4 && step % 50 == 0 ? search_.nearBest() : nullptr) {
                pool_.add(trainsOf(*draft));
            }
            if (!options_.iterationLimit && reporter_.secondsElapsed() > reportedAt_ + 0.5) {
                report();
            }
        }
        report();
        recombine(0.05 * length);
        seconds_ = std::min(4 * seconds_, 300.0);
        steps_ *= steps_ < 100'000'000 ? 4 : 1;
        return stepsLeft_ > 0 && !reporter_.shouldStop();
    }

private:
    /// Takes up to a quarter of the effort of the cooling that follows.
    void saveEngine() {
        const double deadline = reporter_.secondsElapsed() + std::min(seconds_, reporter_.secondsLeft()) / 4;
        std::int64_t steps = std::min(steps_, stepsLeft_) / 4;
        search_.saveEngine([&] {
            return reporter_.shouldStop() ||
                   (options_.iterationLimit ? --steps < 0 : reporter_.secondsElapsed() > deadline);
        });
    }

    void recombine(double seconds) {
        const double deadline = options_.iterationLimit ? unlimited : reporter_.secondsElapsed() + seconds;
        if (const auto best = reporter_.best(); best && !reporter_.shouldStop()) {
            // The search names and times the trains, and reports them if they are better.
            search_.startFrom(
                pool_.recombine(*best, [&] { return reporter_.shouldStop() || reporter_.secondsElapsed() > deadline; }),
                [] { return false; });
            report();
        }
    }

    void report() {
        if (unreported_ && scoreOf(*unreported_).cost < reporter_.bestObjective().value_or(unlimited)) {
            const Trains trains = trainsOf(*unreported_);
            reporter_.offer(retimed(scenario_, trains, trains.size() < 300 ? 4000 : 200));
            reportedAt_ = reporter_.secondsElapsed();
        }
        unreported_.reset();
    }

    const Scenario& scenario_;
    const SolveOptions& options_;
    TrainReporter& reporter_;
    std::optional<Draft> unreported_;
    Search search_;
    TrainPool pool_{scenario_};
    std::int64_t stepsLeft_;
    double seconds_ = 0.05;
    std::int64_t steps_ = 500;
    double reportedAt_ = 0;
};

/// The cars that do not begin at a hub each need a train that brings its engine, and no km of a train moves more than a
/// full load.
double loadBound(const Scenario& scenario) {
    double cars = 0;
    double carKm = 0;
    for (const Shipment& shipment : scenario.shipments) {
        cars += scenario.nodes[shipment.from].hub == none ? shipment.cars : 0;
        carKm += shipment.cars * scenario.km(shipment.from, shipment.to);
    }
    return scenario.engineCost * std::ceil(cars / scenario.maxCars) + scenario.kmCost * carKm / scenario.maxCars;
}

} // namespace

void solveAutomatically(const Scenario& scenario, const SolveOptions& options, TrainReporter& reporter) {
    reporter.raiseBound(loadBound(scenario));
    runInParallel(options.threads, [&](int thread) {
        Cooler cooler(scenario, options, thread, reporter);
        bool goesOn = cooler.cool() && cooler.cool();
        if (thread + 1 == options.threads && Relaxation::suits(scenario)) {
            raiseBound(scenario, options, options.threads > 1 ? 0.6 : 0.25, reporter);
        }
        while (goesOn) {
            goesOn = cooler.cool();
        }
    });
    if (!reporter.best()) {
        reporter.remark(note(msg("No plan was found. A yard may be too small, locked trains may clash, or a shipment "
                                 "may need two transfers, which the search does not try.")));
    }
}

} // namespace swy::freight
