#include "engine/core/parallel.h"
#include "engine/kinds/freight/methods/automatic/train_pool.h"
#include "engine/kinds/freight/methods/shared/bound.h"
#include "engine/kinds/freight/methods/shared/relaxation.h"
#include "engine/kinds/freight/methods/shared/search.h"
#include "engine/kinds/freight/methods/solvers.h"
#include "engine/kinds/freight/timing.h"

#include <algorithm>

// Each thread anneals by ruin and recreate, in coolings of growing length. After each, set partitioning picks the
// cheapest plan from the trains of recent good ones. The last thread also works on the bound.
namespace swy::freight {
namespace {

// Coolings grow, so that a first plan comes at once and most of the time still goes to long ones.
constexpr double firstCoolingSeconds = 0.05;
constexpr std::int64_t firstCoolingSteps = 500;
constexpr int coolingGrowth = 4;
constexpr double longestCoolingSeconds = 300;
constexpr std::int64_t mostGrowingSteps = 100'000'000;
/// Avoids a division by 0.
constexpr double shortestCoolingSeconds = 1e-3;
// The last cooling leaves time for recombining, which takes a share of each cooling's length.
constexpr double lastCoolingShare = 0.95;
constexpr double recombiningShare = 0.05;
/// Saving an engine takes up to one part in so many of the effort of the cooling that follows.
constexpr int engineSavingDivisor = 4;

// The pool gets drafts from the cooler part of a cooling, far enough apart to differ.
constexpr double poolingFromProgress = 0.4;
constexpr int stepsBetweenPooling = 50;

// Each report retimes the plan, which takes time from the search; the more so for large plans.
constexpr double secondsBetweenReports = 0.5;
constexpr std::size_t largePlanTrains = 300;
constexpr int smallPlanRetimingMoves = 4000;
constexpr int largePlanRetimingMoves = 200;

// Of one thread's time; less where there is no other to go on searching.
constexpr double boundShare = 0.6;
constexpr double onlyThreadBoundShare = 0.25;
/// Keeps the threads of neighbouring seeds apart.
constexpr std::uint64_t threadSeedStride = 1000;

/// One thread's coolings, each longer than the last and from the best plan of all.
class Cooler {
public:
    Cooler(const Scenario& scenario, const SolveOptions& options, int thread, TrainReporter& reporter)
        : scenario_(scenario), options_(options), reporter_(reporter),
          search_(scenario, options.seed * threadSeedStride + thread,
                  [this](const Draft& draft) { unreported_ = draft; }),
          stepsLeft_(options.iterationLimit.value_or(std::numeric_limits<std::int64_t>::max())) {}

    /// Returns whether there is time for another.
    bool cool() {
        const auto best = reporter_.best();
        search_.startFrom(best ? *best : Trains{}, [this] { return reporter_.shouldStop(); });
        report();
        saveEngine();

        // A cooling that would leave too little for the next takes all that is left.
        const bool isLastByTime = seconds_ * (1 + coolingGrowth) > reporter_.secondsLeft();
        const bool isLastBySteps = steps_ > stepsLeft_ / (1 + coolingGrowth);
        const double seconds = isLastByTime ? lastCoolingShare * reporter_.secondsLeft() : seconds_;
        anneal(seconds, isLastBySteps ? stepsLeft_ : steps_);
        report();
        recombine(recombiningShare * seconds);

        seconds_ = std::min(coolingGrowth * seconds_, longestCoolingSeconds);
        if (steps_ < mostGrowingSteps) {
            steps_ *= coolingGrowth;
        }
        return mayGoOn();
    }

private:
    [[nodiscard]] bool mayGoOn() const { return stepsLeft_ > 0 && !reporter_.shouldStop(); }

    /// Goes by the steps if the iterations are limited, so that runs repeat, and else by the seconds.
    void anneal(double seconds, std::int64_t steps) {
        const double start = reporter_.secondsElapsed();
        for (std::int64_t step = 0; mayGoOn(); ++step) {
            const double progress = options_.iterationLimit ? static_cast<double>(step) / static_cast<double>(steps)
                                                            : (reporter_.secondsElapsed() - start) /
                                                                  std::max(shortestCoolingSeconds, seconds);
            if (progress >= 1) {
                break;
            }
            search_.step(progress);
            --stepsLeft_;

            if (progress > poolingFromProgress && step % stepsBetweenPooling == 0) {
                if (const Draft* draft = search_.nearBest()) {
                    pool_.add(trainsOf(*draft));
                }
            }
            if (!options_.iterationLimit && reporter_.secondsElapsed() > reportedAt_ + secondsBetweenReports) {
                report();
            }
        }
    }

    void saveEngine() {
        const double deadline =
            reporter_.secondsElapsed() + std::min(seconds_, reporter_.secondsLeft()) / engineSavingDivisor;
        std::int64_t steps = std::min(steps_, stepsLeft_) / engineSavingDivisor;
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
            const int moves = trains.size() < largePlanTrains ? smallPlanRetimingMoves : largePlanRetimingMoves;
            reporter_.offer(retimed(scenario_, trains, moves));
            reportedAt_ = reporter_.secondsElapsed();
        }
        unreported_.reset();
    }

    const Scenario& scenario_;
    const SolveOptions& options_;
    TrainReporter& reporter_;
    /// The search's best, until it is reported.
    std::optional<Draft> unreported_;
    Search search_;
    TrainPool pool_{scenario_};
    std::int64_t stepsLeft_;
    // The length of the next cooling.
    double seconds_ = firstCoolingSeconds;
    std::int64_t steps_ = firstCoolingSteps;
    double reportedAt_ = 0;
};

} // namespace

void solveAutomatically(const Scenario& scenario, const SolveOptions& options, TrainReporter& reporter) {
    reporter.raiseBound(loadBound(scenario));
    runInParallel(options.threads, [&](int thread) {
        Cooler cooler(scenario, options, thread, reporter);
        // Two short coolings give the bound a plan to prune with.
        bool goesOn = cooler.cool() && cooler.cool();
        if (thread + 1 == options.threads && Relaxation::suits(scenario)) {
            raiseBound(scenario, options, options.threads > 1 ? boundShare : onlyThreadBoundShare, reporter);
        }
        while (goesOn) {
            goesOn = cooler.cool();
        }
    });

    if (!reporter.best()) {
        reporter.remark(note(msg("No plan was found. A yard may be too small, or locked trains may clash.")));
    }
}

} // namespace swy::freight
