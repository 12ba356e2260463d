#include "engine/kinds/timetable/methods/automatic/annealing.h"

#include "engine/core/assertion.h"
#include "engine/core/parallel.h"
#include "engine/kinds/timetable/methods/shared/contraction.h"
#include "engine/kinds/timetable/methods/shared/delay_cut.h"
#include "engine/kinds/timetable/methods/shared/sweeper.h"

#include <algorithm>
#include <cmath>

// Population annealing. A round cools copies of the best timetable, its replicas, stage by stage, and between stages
// the cheaper ones multiply and the dearer ones die out. Replicas may break bounds at a rising penalty; only valid ones
// are offered. The round ends by recombining the best timetable with others. Rounds grow, so that good timetables come
// early and most of the time still goes into one slow cooling. All work is counted in sweeps.
namespace swy::timetable {
namespace {

// Temperatures, as shares of the cost spread of a move. A wider range forgets more of the start and freezes more
// fully, but leaves fewer sweeps for each temperature.
constexpr double hottest = 1.2;
constexpr double coldest = 0.06;
/// Bounds may be broken at this price, as a multiple of the spread, when a round begins.
constexpr double firstPenalty = 6;
/// The factor by which the price rises over a round, so that the replicas end up valid.
constexpr double penaltyGrowth = 15;
/// The factor by which it rises for good after a round in which none did.
constexpr double strictnessGrowth = 10;

/// More stages cool more smoothly, but the threads wait for each other at every one.
constexpr int mostStages = 200;
/// A preview costs half a quench, during which the other threads are idle.
constexpr int stagesBetweenPreviews = 8;
/// The sweeps that take a replica down to a local minimum.
constexpr int quenchSweeps = 6;
/// So many stages' worth of a round's sweeps is kept back for its quench.
constexpr int stagesForQuench = 2;
/// The first half of a round's quench is at its last temperature divided by this, and the second at 0.
constexpr float quenchDrop = 3;

/// Few, so that a fair timetable comes at once.
constexpr double firstRoundSweeps = 60;
/// With this growth, all earlier rounds together take about a quarter of the present one.
constexpr double roundGrowth = 5;
/// A round that would take more than this share of what is left takes all of it.
constexpr double largestEarlyShare = 0.08;
/// A round of n sweeps has the square root of n / this many replicas.
constexpr double sweepsPerSquaredReplica = 40;
/// Below 1, so that replicas stay diverse for longer.
constexpr double selectionPressure = 0.5;
/// Replicas times nodes, which bounds the population's memory.
constexpr double mostStoredTimes = 8e6;
/// Keeps the estimate of the speed finite before the clock has moved.
constexpr double leastSecondsMeasured = 1e-6;

/// Of a round, for the recombination that follows its cooling.
constexpr double finishShare = 0.45;
/// A copy of the best timetable is warmed and cooled in so many sweeps. More give better partners, but fewer.
constexpr int warmSweeps = 50;
/// Its first temperature is from this share of the spread up to `warmthRange` times that. A warmer one differs more.
constexpr double leastWarmth = 0.1;
constexpr double warmthRange = 4;
/// With recombination and the cut, a trial takes about as long as so many sweeps.
constexpr double sweepsInTrial = 3 * warmSweeps;
/// Short delays gain most often, so every other trial keeps to the period divided by this.
constexpr int shortDelaysInPeriod = 30;

struct Replica {
    Times times;
    Evaluation evaluation{};
};

class Annealing {
public:
    Annealing(const Context& context, int threads, std::optional<std::int64_t> sweepLimit,
              const std::function<void(double)>& sideWork)
        : context_(context), sideWork_(sideWork), builder_(context.network), random_(context.options.seed),
          sweepLimit_(sweepLimit), secondsAtStart_(context.reporter.secondsElapsed()) {
        for (int thread = 0; thread < threads; ++thread) {
            sweepers_.emplace_back(context.network, builder_, random_.next(), context.stopper());
        }
    }

    void run() {
        // The plan to start from may already be good, so it is polished before anything is heated.
        population_ = {{context_.bestTimes()}};
        advance({}, quenchSweeps);
        spread_ = sweepers_[0].costSpread(context_.bestTimes());

        for (double sweeps = firstRoundSweeps; !context_.reporter.shouldStop() && sweepsLeft() >= 1;
             sweeps *= roundGrowth) {
            if (sweeps > largestEarlyShare * sweepsLeft()) {
                runLastRound();
            } else {
                runEarlyRound(sweeps);
            }
        }
    }

private:
    /// How many of a round's sweeps go into its finish. Recombination and delay cuts know nothing of symmetry.
    [[nodiscard]] double reserveOf(double sweeps) const {
        return context_.network.isSymmetric() ? 0 : finishShare * sweeps;
    }

    void runEarlyRound(double sweeps) {
        const double reserve = reserveOf(sweeps);
        cool(sweeps - reserve, std::nullopt);
        if (reserve > 0) {
            finish(reserve);
        }
    }

    void runLastRound() {
        const double sweeps = sweepsLeft();
        const double reserve = reserveOf(sweeps);
        cool(sweeps - reserve, reserve);
        if (reserve > 0) {
            // Against the clock, it goes on until the stop.
            finish(sweepLimit_ ? reserve : std::numeric_limits<double>::infinity());
        }
    }

    /// Without a limit, as many as the time left allows at the speed so far.
    [[nodiscard]] double sweepsLeft() const {
        if (sweepLimit_) {
            return static_cast<double>(*sweepLimit_) - sweepsDone_;
        }
        const double seconds = std::max(leastSecondsMeasured, context_.reporter.secondsElapsed() - secondsAtStart_);
        return context_.reporter.secondsLeft() * sweepsDone_ / seconds;
    }

    /// A multiple of the threads, so that all have equally much to do.
    [[nodiscard]] int populationFor(double sweeps) const {
        const double wanted =
            std::min(std::sqrt(sweeps / sweepsPerSquaredReplica), mostStoredTimes / context_.network.nodeCount());
        const auto threads = static_cast<int>(sweepers_.size());
        return threads * std::max(1, static_cast<int>(wanted) / threads);
    }

    /// Recombines the best timetable with the population, and then with warmed copies of itself.
    void finish(double sweeps) {
        std::erase_if(population_, [](const Replica& replica) { return replica.evaluation.violations > 0; });
        const std::uint64_t seed = random_.next();
        std::atomic<int> next = 0;

        runInParallel(static_cast<int>(sweepers_.size()), [&](int thread) {
            Random random(seed + thread);
            for (int trial = next++; trial * sweepsInTrial < sweeps && !context_.reporter.shouldStop();
                 trial = next++) {
                if (thread == 0) {
                    sideWork_(sweepsDone_ + trial * sweepsInTrial);
                }
                offerIfBetter(childOf(trial, sweepers_[thread], random));
            }
        });
        sweepsDone_ += sweeps;
    }

    /// The trial's replica or, when all have had their turn, a copy of the best timetable that is warmed and cooled.
    [[nodiscard]] Times partnerFor(int trial, Sweeper& sweeper, Random& random) const {
        const double heat = leastWarmth * std::pow(warmthRange, random.fraction());
        if (trial < std::ssize(population_)) {
            return population_[trial].times;
        }

        Times copy = context_.bestTimes();
        for (int sweep = 0; sweep < warmSweeps; ++sweep) {
            sweeper.sweep(copy, {static_cast<float>(spread_ * heat * (warmSweeps - 1 - sweep) / warmSweeps)});
        }
        return copy;
    }

    /// The best timetable recombined with a partner, and improved by a delay cut and a sweep.
    [[nodiscard]] Replica childOf(int trial, Sweeper& sweeper, Random& random) const {
        const Network& network = context_.network;
        const Times partner = partnerFor(trial, sweeper, random);
        Replica child{recombined(network, context_.bestTimes(), partner, random, context_.stopper())};
        const int longestDelay = trial % 2 == 0 ? 1 + network.period() / shortDelaysInPeriod : network.period();
        DelayCut(network, child.times, 1 + random.below(longestDelay)).improveQuickly(child.times, random);
        sweeper.sweep(child.times, {});
        child.evaluation = network.evaluate(child.times);
        return child;
    }

    /// Cools a new population. With a `reserve`, it takes all the sweeps that are left but those.
    void cool(double sweeps, std::optional<double> reserve) {
        const int size = populationFor(sweeps);
        const int stages = static_cast<int>(std::clamp(sweeps / size, 2.0, double{mostStages}));
        const double end = sweepsDone_ + sweeps;
        population_.assign(size, {context_.bestTimes()});
        Climate climate;

        for (int stage = 0; stage < stages && !context_.reporter.shouldStop(); ++stage) {
            const double progress = stage / (stages - 1.0);
            const auto temperature = static_cast<float>(spread_ * hottest * std::pow(coldest / hottest, progress));
            if (stage > 0) {
                resample(1 / temperature - 1 / climate.temperature, climate.penalty);
            }
            const double penalty = spread_ * firstPenalty * strictness_ * std::pow(penaltyGrowth, progress);
            climate = {temperature, static_cast<float>(std::min(penalty, double{forbidden}))};

            // The share is rounded at random, so that it is right on average.
            const double available = reserve ? sweepsLeft() - *reserve : end - sweepsDone_;
            const double share = available / size / (stages - stage + stagesForQuench);
            advance(climate, static_cast<std::int64_t>(std::max(1.0, share + random_.fraction())));
            if ((stage + 1) % stagesBetweenPreviews == 0) {
                previewBest();
            }
        }

        advance({climate.temperature / quenchDrop}, quenchSweeps / 2);
        advance({}, quenchSweeps / 2);
        if (bestReplica().evaluation.violations > 0) {
            strictness_ *= strictnessGrowth;
        }
    }

    /// Sweeps each replica `sweeps` times, and offers the best.
    void advance(Climate climate, std::int64_t sweeps) {
        const auto threads = static_cast<int>(std::min(sweepers_.size(), population_.size()));
        std::atomic<std::size_t> next = 0;
        runInParallel(threads, [&](int thread) {
            if (thread == 0) {
                sideWork_(sweepsDone_);
            }
            for (std::size_t index = next++; index < population_.size(); index = next++) {
                Replica& replica = population_[index];
                for (std::int64_t done = 0; done < sweeps && !context_.reporter.shouldStop(); ++done) {
                    sweepers_[thread].sweep(replica.times, climate);
                }
                replica.evaluation = context_.network.evaluate(replica.times);
            }
        });

        sweepsDone_ += static_cast<double>(sweeps * std::ssize(population_));
        offerIfBetter(bestReplica());
    }

    /// Quenches a copy of the best replica, so that a long round shows its progress and a stop loses little.
    void previewBest() {
        Replica copy = bestReplica();
        for (int done = 0; done < quenchSweeps / 2; ++done) {
            sweepers_[0].sweep(copy.times, {});
        }
        copy.evaluation = context_.network.evaluate(copy.times);
        offerIfBetter(copy);
    }

    void offerIfBetter(const Replica& replica) const {
        if (replica.evaluation.violations == 0 && replica.evaluation.cost < context_.bestCost()) {
            SWY_ASSERT(context_.network.evaluate(replica.times).cost == replica.evaluation.cost);
            context_.offer(replica.times);
        }
    }

    [[nodiscard]] const Replica& bestReplica() const {
        return *std::min_element(population_.begin(), population_.end(), [](const Replica& one, const Replica& other) {
            return std::tie(one.evaluation.violations, one.evaluation.cost) <
                   std::tie(other.evaluation.violations, other.evaluation.cost);
        });
    }

    /// Copies replicas in proportion to their Boltzmann weights for one step of cooling, by systematic sampling.
    void resample(double cooling, double penalty) {
        std::vector<double> costs;
        for (const Replica& replica : population_) {
            costs.push_back(replica.evaluation.cost / builder_.heaviestWeight() +
                            penalty * replica.evaluation.violations);
        }

        const double least = *std::min_element(costs.begin(), costs.end());
        std::vector<double> weightsUpTo;
        double total = 0;
        for (const double cost : costs) {
            total += std::exp(-selectionPressure * cooling * (cost - least));
            weightsUpTo.push_back(total);
        }

        std::vector<Replica> next;
        const double first = random_.fraction();
        for (int index = 0; index < std::ssize(population_); ++index) {
            const double mark = (first + index) * total / static_cast<double>(population_.size());
            const auto chosen = std::lower_bound(weightsUpTo.begin(), weightsUpTo.end() - 1, mark);
            next.push_back(population_[chosen - weightsUpTo.begin()]);
        }
        population_ = std::move(next);
    }

    const Context& context_;
    const std::function<void(double)>& sideWork_;
    MoveBuilder builder_;
    Random random_;
    std::optional<std::int64_t> sweepLimit_;
    double secondsAtStart_;
    /// One for each thread.
    std::vector<Sweeper> sweepers_;
    std::vector<Replica> population_;
    /// The unit of temperatures and penalties.
    double spread_ = 1;
    /// Raises the penalty after each round that ended without a valid timetable.
    double strictness_ = 1;
    double sweepsDone_ = 0;
};

} // namespace

void anneal(const Context& context, int threads, std::optional<std::int64_t> sweepLimit,
            const std::function<void(double)>& sideWork) {
    if (!context.network.arcs().empty() && !context.reporter.shouldStop()) {
        Annealing(context, threads, sweepLimit, sideWork).run();
    }
}

} // namespace swy::timetable
