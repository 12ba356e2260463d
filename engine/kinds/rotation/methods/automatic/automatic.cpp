#include "engine/kinds/rotation/methods/automatic/automatic.h"

#include "engine/core/parallel.h"
#include "engine/kinds/rotation/methods/automatic/lane_search.h"
#include "engine/kinds/rotation/methods/automatic/rough_search.h"
#include "engine/kinds/rotation/methods/shared/finisher.h"
#include "engine/kinds/rotation/methods/shared/lane_flow.h"
#include "engine/kinds/rotation/methods/shared/linking.h"
#include "engine/kinds/rotation/methods/shared/obstacles.h"

#include <atomic>
#include <cmath>
#include <thread>

namespace swy::rotation {
namespace {

/// Up to here, the search also tries other vehicles for trips.
constexpr std::size_t mostTripsForShaking = 80;
/// With all moves, the flow grows with trips times stations, and takes seconds on a large network.
constexpr std::size_t mostPairsOfFirstFlow = 100'000;
constexpr int leastNodesForRoughDives = 2000;
constexpr int mostNodesForSimplex = 5000;
constexpr std::int64_t unlimited = std::numeric_limits<std::int64_t>::max();

class AutomaticSolver {
public:
    AutomaticSolver(const Context& context, const SolveOptions& options, RotationReporter& reporter)
        : context_(context), options_(options), reporter_(reporter), coarse_(context, Layer::Coarse),
          coarseTree_(treeSettings(false)), fineTree_(treeSettings(true)),
          stepsLeft_(options.iterationLimit.value_or(unlimited)) {}

    void run() {
        startWithFlow();
        runInParallel(std::clamp(options_.threads, 1, 4), [this](int worker) { work(worker); });
    }

private:
    [[nodiscard]] bool goesOn() const { return !reporter_.shouldStop() && stepsLeft_ > 0; }

    void raiseBound(double bound) { context_.raiseBound(bound, reporter_); }

    lp::Tree::Settings treeSettings(bool isFine) {
        return {[this] { return incumbent(); }, [this] { return reporter_.shouldStop(); },
                [this, isFine](double bound) {
                    bound < lp::infinity ? raiseBound(bound) : void(isEmpty_[isFine ? 1 : 0] = true);
                }};
    }

    void adopt(const Lanes& lanes, const std::vector<Lanes::Run>& runs, double cost, Finisher& finisher) {
        if (cost >= incumbent()) {
            return;
        }
        Draft draft = link(lanes, runs);
        {
            const std::lock_guard lock(mutex_);
            // Where orientations are restricted, a draft that ignores them is no match for one that does not.
            const bool outranks = lanes.layer() == Layer::Fine && seed_ && seed_->layer() == Layer::Coarse &&
                                  context_.catalogue.restrictsOrientations();
            if (cost < seedCost_ || outranks) {
                seedCost_ = cost;
                seed_ = std::make_shared<const Draft>(draft);
            } else if (context_.needsSearch() && runs.size() > mostTripsForShaking && reporter_.bestObjective()) {
                return;
            }
        }
        finisher.finish(std::move(draft), Finisher::firstEffort);
    }

    void startWithNearMoves(const std::vector<Lanes::Way>& ways, Finisher& finisher) {
        for (const std::size_t mostMoves : {6, 24}) {
            if (const auto flow = flowFor(coarse_, ways, mostMoves)) {
                finisher.finish(link(coarse_, flow->runs), 0);
                return;
            }
        }
    }

    void startWithFlow() {
        Finisher finisher(reporter_, options_.seed);
        const std::vector<Lanes::Way> ways = cheapestWays(coarse_);
        if (ways.size() * context_.scenario.stations.size() > mostPairsOfFirstFlow) {
            startWithNearMoves(ways, finisher);
        }
        firstFlow_ = flowFor(coarse_, ways);
        if (!firstFlow_) {
            if (Diagnostics imbalance = reporter_.shouldStop() ? Diagnostics{} : findImbalance(context_);
                !imbalance.empty()) {
                reporter_.proveInfeasible(std::move(imbalance));
            }
            return;
        }
        adopt(coarse_, firstFlow_->runs, firstFlow_->cost, finisher);
        bool hasNoChoice = firstFlow_->isExact;
        for (int trip = 0; trip < std::ssize(ways); ++trip) {
            hasNoChoice = hasNoChoice && coarse_.shapesOf(trip).size() == 1 && coarse_.sizeOf(ways[trip].shape) == 1;
        }
        if (hasNoChoice) {
            raiseBound(firstFlow_->cost);
            const std::vector<Fleet>& fleets = context_.scenario.fleets;
            needsTree_ = context_.catalogue.tellsDirections() ||
                         std::any_of(fleets.begin(), fleets.end(),
                                     [](const Fleet& fleet) { return fleet.available.has_value(); });
        }
    }

    [[nodiscard]] double incumbent() const {
        return reporter_.bestObjective().value_or(lp::infinity) - context_.leastPatternCost();
    }

    LaneSearch::Hooks hooksFor(const Lanes& lanes, Finisher& finisher) {
        return {[this] { return reporter_.shouldStop(); }, [this] { return incumbent(); },
                [&](const std::vector<Lanes::Run>& runs, double cost) { adopt(lanes, runs, cost, finisher); },
                [this](double bound) { raiseBound(bound); }};
    }

    void addFirstFlow(const Lanes& lanes, LaneProgramme& programme) const {
        for (int trip = 0; firstFlow_ && lanes.layer() == Layer::Coarse && trip < std::ssize(firstFlow_->runs);
             ++trip) {
            programme.add(trip, firstFlow_->runs[trip]);
        }
    }

    void searchRoughly(const Lanes& lanes, bool staysRough, Finisher& finisher, const std::function<void()>& between) {
        RoughSearch solver(lanes, hooksFor(lanes, finisher), finisher.random().next());
        addFirstFlow(lanes, solver.laneProgramme());
        // Without a plan, only the simplex method can tell whether there is one.
        for (bool isDue = true; isDue && goesOn(); isDue = staysRough && reporter_.bestObjective(), --stepsLeft_) {
            solver.dive();
            between();
        }
    }

    /// Returns after the tree's end, or a stop. `between` runs after every few nodes.
    void search(const Lanes& lanes, lp::Tree& tree, std::int64_t nodeLimit, bool isFirst, Finisher& finisher,
                const std::function<void()>& between) {
        if (lanes.nodeCount() > leastNodesForRoughDives) {
            const bool staysRough = nodeLimit == unlimited && (lanes.nodeCount() > mostNodesForSimplex || !isFirst);
            searchRoughly(lanes, staysRough, finisher, between);
            if (!goesOn() || (reporter_.bestObjective() && nodeLimit != unlimited)) {
                return;
            }
        }
        LaneSearch solver(lanes, hooksFor(lanes, finisher));
        addFirstFlow(lanes, solver.laneProgramme());
        constexpr int nodesPerStep = 20;
        while (goesOn() && tree.work(solver, nodesPerStep) && tree.solvedCount() < nodeLimit) {
            --stepsLeft_;
            between();
        }
        if (isEmpty_[lanes.layer() == Layer::Fine ? 1 : 0] && solver.hasSolvedRoot()) {
            reporter_.proveInfeasible(describeShortfall(context_.scenario, tree.solvedCount() == 1
                                                                               ? solver.laneProgramme().shortfall()
                                                                               : LaneProgramme::Shortfall{}));
        }
    }

    /// Gives a few trips, or one rotation, other vehicles.
    std::optional<Draft> shaken(const Draft& draft, Random& random) const {
        std::vector<Lanes::Way> ways;
        for (int trip = 0; trip < std::ssize(draft.compositions()); ++trip) {
            ways.push_back({context_.catalogue.compositions()[draft.compositions()[trip]].configuration});
        }
        int seat = random.below(draft.seatCount());
        const bool follows = random.below(2) == 0;
        for (int left = 1 + random.below(std::min<std::size_t>(8, ways.size())); left > 0; --left) {
            const std::vector<int>& shapes = coarse_.shapesOf(draft.tripOf(seat));
            ways[draft.tripOf(seat)].shape = shapes[random.below(shapes.size())];
            seat = follows ? draft.link(seat).next : random.below(draft.seatCount());
        }
        for (Lanes::Way& way : ways) {
            way.comesWhole = way.goesWhole = coarse_.sizeOf(way.shape) == 1;
        }
        const auto flow = flowFor(coarse_, ways);
        return flow ? std::optional(link(coarse_, flow->runs)) : std::nullopt;
    }

    /// One run of the local search: from the linear models' best draft and from the best plan in turn, ever longer.
    void improve(Finisher& finisher, int turn) {
        std::shared_ptr<const Draft> seed;
        {
            const std::lock_guard lock(mutex_);
            seed = seed_;
        }
        Random& random = finisher.random();
        const bool isSmall = context_.scenario.trips.size() <= mostTripsForShaking;
        const bool isFine = context_.catalogue.restrictsOrientations() && random.below(isSmall ? 2 : 1) == 0;
        const std::shared_ptr<const Rotations> best = reporter_.best();
        std::optional<Draft> draft = best && (turn % 2 == 1 || !seed)
                                         ? Draft::of(context_, isFine ? Layer::Fine : Layer::Coarse, *best)
                                         : std::nullopt;
        draft = draft || !seed ? std::move(draft) : *seed;
        if (draft && isSmall && random.below(3) > 0) {
            draft = shaken(*draft, random);
        }
        if (!draft) {
            // The tree is still at work on a first solution.
            std::this_thread::sleep_for(std::chrono::milliseconds(seed ? 0 : 5));
            return;
        }
        // A run must be able to cool within the time that is left.
        constexpr double movesPerSecond = 4e5;
        const double affordable = options_.iterationLimit
                                      ? lp::infinity
                                      : 0.6 * reporter_.secondsLeft() * movesPerSecond / draft->seatCount();
        const double wanted = isSmall ? 100.0 * (1 << random.below(5)) : 300 * std::pow(1.7, std::min(turn, 30));
        finisher.finish(std::move(*draft), static_cast<std::int64_t>(std::clamp(affordable, 20.0, wanted)),
                        isSmall ? random.fraction() : 1e-3);
        --stepsLeft_;
    }

    void work(int worker) {
        Finisher finisher(reporter_, (std::uint64_t{options_.seed} << 8U) + worker + 1);
        const bool restricts = context_.catalogue.restrictsOrientations();
        const bool wantsSearch = context_.needsSearch() || restricts;
        int turn = 0;
        double treeSeconds = 0;
        // One thread shares its time; it counts turns, not seconds, where a run must be reproducible.
        const auto between = [&] {
            if (options_.threads == 1 && wantsSearch &&
                (options_.iterationLimit || reporter_.secondsElapsed() > treeSeconds)) {
                const double start = reporter_.secondsElapsed();
                improve(finisher, turn++);
                treeSeconds = reporter_.secondsElapsed() + (reporter_.secondsElapsed() - start) / 2;
            }
        };
        if (needsTree_ && (worker == 0 || !wantsSearch) && goesOn()) {
            search(coarse_, coarseTree_, restricts ? 20 : unlimited, worker == 0, finisher, between);
            if (context_.catalogue.tellsDirections() &&
                (restricts || !context_.needsSearch() || !reporter_.bestObjective()) && goesOn()) {
                std::call_once(fineMade_, [this] { fine_.emplace(context_, Layer::Fine); });
                search(*fine_, fineTree_, unlimited, worker == 0, finisher, between);
            }
        }
        while (goesOn()) {
            improve(finisher, turn++);
        }
    }

    const Context& context_;
    const SolveOptions& options_;
    RotationReporter& reporter_;
    Lanes coarse_;
    std::optional<Lanes> fine_;
    std::once_flag fineMade_;
    lp::Tree coarseTree_;
    lp::Tree fineTree_;
    /// Whether the coarse and the fine tree are proven to hold no solution.
    std::array<std::atomic<bool>, 2> isEmpty_{};
    bool needsTree_ = true;
    std::atomic<std::int64_t> stepsLeft_;
    std::optional<LaneFlow> firstFlow_;

    std::mutex mutex_;
    std::shared_ptr<const Draft> seed_;
    double seedCost_ = lp::infinity;
};

} // namespace

void solveAutomatically(const Context& context, const SolveOptions& options, RotationReporter& reporter) {
    AutomaticSolver(context, options, reporter).run();
}

} // namespace swy::rotation
