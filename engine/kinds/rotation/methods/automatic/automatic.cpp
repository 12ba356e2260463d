// The default method, in four stages:
//
// 1. A min-cost flow for each trip's cheapest vehicles gives a first plan. If no trip has a choice, it is a bound too.
// 2. Branch and price over lanes (LaneSearch, or RoughSearch for large ones), first on configurations, and then on
//    compositions where orientation matters. Lanes relax maintenance, patterns and locks, so their bounds hold.
// 3. Annealing, from the cheapest draft of those models and from the best plan, adds what they leave out.
// 4. The exact search knows all rules. It settles a small scenario, and is the last resort for a larger one of which
//    the annealing finds no plan.

#include "engine/kinds/rotation/methods/automatic/automatic.h"

#include "engine/core/parallel.h"
#include "engine/kinds/rotation/methods/automatic/lane_search.h"
#include "engine/kinds/rotation/methods/automatic/rough_search.h"
#include "engine/kinds/rotation/methods/automatic/shortfall.h"
#include "engine/kinds/rotation/methods/exact/exact_search.h"
#include "engine/kinds/rotation/methods/shared/finisher.h"
#include "engine/kinds/rotation/methods/shared/lane_flow.h"
#include "engine/kinds/rotation/methods/shared/linking.h"
#include "engine/kinds/rotation/methods/shared/obstacles.h"

#include <atomic>
#include <bit>
#include <cmath>
#include <thread>

namespace swy::rotation {
namespace {

/// Up to here, the search also tries other vehicles for trips.
constexpr std::size_t mostTripsForShaking = 80;
/// Up to here, the exact search has a good chance to end soon, so it gets most of a worker's time.
constexpr std::size_t mostTripsForProof = 24;
/// On a larger scenario, it begins when so many runs of the local search have found no plan.
constexpr int runsBeforeLastResort = 12;
/// With all moves, the flow grows with trips times stations, and takes seconds on a large network.
constexpr std::size_t mostPairsOfFirstFlow = 100'000;
/// So on such a network a flow with few moves for each vehicle comes first, and one with more if that fails.
constexpr std::array<std::size_t, 2> nearMoveCounts{6, 24};
// By the nodes of the lanes: from the first size on, rough dives come before the tree; beyond the second, the simplex
// method is too slow to follow them.
constexpr int leastNodesForRoughDives = 2000;
constexpr int mostNodesForSimplex = 5000;
/// Each worker holds an LP of its own.
constexpr int mostWorkers = 4;
/// One step of the iteration limit, after which a single thread may turn to the local search.
constexpr int treeNodesPerStep = 20;
/// Where the fine tree or the exact search is the one that counts, the coarse tree gets only so many nodes.
constexpr std::int64_t coarseNodesAsPrelude = 20;
/// A single thread gives the tree this many seconds for each one of local search.
constexpr double treeTimeShare = 0.5;
/// How long a worker without a draft waits for the tree's first.
constexpr std::chrono::milliseconds waitForSeed{5};

// A small scenario is shaken in all but one of so many runs, on up to so many trips.
constexpr int unshakenOdds = 3;
constexpr std::size_t mostShakenTrips = 8;

// Moves for each seat in one annealing. A small scenario gets many short runs, of this effort times a random power of
// two; a large one gets ever longer runs, and stays cool so as to keep what the LP has found.
constexpr double smallEffort = 100;
constexpr int smallEffortScales = 5;
constexpr double largeEffort = 300;
constexpr double effortGrowth = 1.7;
constexpr int mostEffortGrowths = 30;
constexpr double largeHeat = 1e-3;
constexpr double leastEffort = 20;
// A run must be able to cool within the time that is left, so it plans for a share of that at an assumed speed.
constexpr double plannedTimeShare = 0.6;
constexpr double movesPerSecond = 4e5;

constexpr std::int64_t unlimited = std::numeric_limits<std::int64_t>::max();

class AutomaticSolver {
public:
    AutomaticSolver(const Context& context, const SolveOptions& options, RotationReporter& reporter)
        : context_(context), options_(options), reporter_(reporter), coarse_(context, Layer::Coarse),
          coarseTree_(treeSettings(Layer::Coarse)), fineTree_(treeSettings(Layer::Fine)),
          stepsLeft_(options.iterationLimit.value_or(unlimited)) {}

    void run() {
        startWithFlow();
        runInParallel(std::clamp(options_.threads, 1, mostWorkers), [this](int worker) { work(worker); });
    }

private:
    [[nodiscard]] bool goesOn() const { return !reporter_.shouldStop() && stepsLeft_ > 0; }

    [[nodiscard]] bool isSmall() const { return context_.scenario.trips.size() <= mostTripsForShaking; }

    void raiseBound(double bound) { context_.raiseBound(bound, reporter_); }

    std::atomic<bool>& isEmpty(Layer layer) { return isEmpty_[static_cast<std::size_t>(layer)]; }

    lp::Tree::Settings treeSettings(Layer layer) {
        return {[this] { return incumbent(); }, [this] { return reporter_.shouldStop(); },
                [this, layer](double bound) {
                    if (bound < lp::infinity) {
                        raiseBound(bound);
                    } else {
                        isEmpty(layer) = true;
                    }
                }};
    }

    /// Makes a plan of a linear model's solution, and keeps the cheapest as the seed of the local search.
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
            } else if (context_.needsSearch() && !isSmall() && reporter_.bestObjective()) {
                // Annealing a large draft that is not the cheapest would only hold up the tree.
                return;
            }
        }
        finisher.finish(std::move(draft), Finisher::firstEffort);
    }

    void startWithNearMoves(const std::vector<Lanes::Way>& ways, Finisher& finisher) {
        for (const std::size_t mostMoves : nearMoveCounts) {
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
            if (reporter_.shouldStop()) {
                return;
            }
            if (Diagnostics imbalance = findImbalance(context_); !imbalance.empty()) {
                reporter_.proveInfeasible(std::move(imbalance));
            }
            return;
        }

        adopt(coarse_, firstFlow_->runs, firstFlow_->cost, finisher);

        // With one single vehicle for each trip, the flow is the whole model but for orientation and the fleets'
        // limits.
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

    /// The best plan's cost in the linear models, which have no pattern costs.
    [[nodiscard]] double incumbent() const {
        return reporter_.bestObjective().value_or(lp::infinity) - context_.leastPatternCost();
    }

    LaneSearch::Hooks hooksFor(const Lanes& lanes, Finisher& finisher) {
        return {[this] { return reporter_.shouldStop(); }, [this] { return incumbent(); },
                [&](const std::vector<Lanes::Run>& runs, double cost) { adopt(lanes, runs, cost, finisher); },
                [this](double bound) { raiseBound(bound); }};
    }

    void addFirstFlow(const Lanes& lanes, LaneProgramme& programme) const {
        if (!firstFlow_ || lanes.layer() != Layer::Coarse) {
            return;
        }
        for (int trip = 0; trip < std::ssize(firstFlow_->runs); ++trip) {
            programme.add(trip, firstFlow_->runs[trip]);
        }
    }

    /// One dive, or with `staysRough` dives until the end.
    void searchRoughly(const Lanes& lanes, bool staysRough, Finisher& finisher, const std::function<void()>& between) {
        RoughSearch solver(lanes, hooksFor(lanes, finisher), finisher.random().next());
        addFirstFlow(lanes, solver.laneProgramme());
        while (goesOn()) {
            solver.dive();
            between();
            --stepsLeft_;
            // Without a plan, only the simplex method can tell whether there is one.
            if (!staysRough || !reporter_.bestObjective()) {
                return;
            }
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
        while (goesOn() && tree.work(solver, treeNodesPerStep) && tree.solvedCount() < nodeLimit) {
            --stepsLeft_;
            between();
        }

        if (isEmpty(lanes.layer()) && solver.hasSolvedRoot()) {
            // The shortfall of a node below the root would tell of its branches, not of the scenario.
            LaneProgramme::Shortfall shortfall;
            if (tree.solvedCount() == 1) {
                shortfall = solver.laneProgramme().shortfall();
            }
            reporter_.proveInfeasible(describeShortfall(context_.scenario, shortfall));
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
        for (int left = 1 + random.below(std::min(mostShakenTrips, ways.size())); left > 0; --left) {
            const std::vector<int>& shapes = coarse_.shapesOf(draft.tripOf(seat));
            ways[draft.tripOf(seat)].shape = shapes[random.below(shapes.size())];
            seat = follows ? draft.link(seat).next : random.below(draft.seatCount());
        }

        for (Lanes::Way& way : ways) {
            way = coupledAnew(coarse_, way.shape);
        }
        const auto flow = flowFor(coarse_, ways);
        if (!flow) {
            return std::nullopt;
        }
        return link(coarse_, flow->runs);
    }

    /// The moves for each seat in a worker's run number `turn`.
    std::int64_t drawEffort(const Draft& draft, int turn, Random& random) const {
        double affordable = lp::infinity;
        if (!options_.iterationLimit) {
            affordable = plannedTimeShare * reporter_.secondsLeft() * movesPerSecond / draft.seatCount();
        }
        const double wanted = isSmall() ? smallEffort * (1 << random.below(smallEffortScales))
                                        : largeEffort * std::pow(effortGrowth, std::min(turn, mostEffortGrowths));
        return static_cast<std::int64_t>(std::clamp(affordable, leastEffort, wanted));
    }

    /// One run of the local search: from the linear models' best draft and from the best plan in turn, ever longer.
    void improve(Finisher& finisher, int turn) {
        std::shared_ptr<const Draft> seed;
        {
            const std::lock_guard lock(mutex_);
            seed = seed_;
        }
        Random& random = finisher.random();
        // Where orientations are restricted, a large scenario is always searched with them, and a small one half the
        // time.
        const bool isFine = context_.catalogue.restrictsOrientations() && random.below(isSmall() ? 2 : 1) == 0;

        const std::shared_ptr<const Rotations> best = reporter_.best();
        std::optional<Draft> draft;
        if (best && (turn % 2 == 1 || !seed)) {
            draft = Draft::of(context_, isFine ? Layer::Fine : Layer::Coarse, *best);
        }
        if (!draft && seed) {
            draft = *seed;
        }
        if (draft && isSmall() && random.below(unshakenOdds) > 0) {
            draft = shaken(*draft, random);
        }
        if (!draft) {
            if (!seed) {
                std::this_thread::sleep_for(waitForSeed);
            }
            return;
        }

        const std::int64_t effort = drawEffort(*draft, turn, random);
        const double heat = isSmall() ? random.fraction() : largeHeat;
        finisher.finish(std::move(*draft), effort, heat);
        --stepsLeft_;
    }

    /// The local search gets a run now and then, ever more rarely. A last resort ends with the first plan.
    void settle(std::vector<Arc> arcs, bool isLastResort, Finisher& finisher, int& turn) {
        std::uint64_t steps = 0;
        searchExactly(context_, std::move(arcs), reporter_, [&] {
            --stepsLeft_;
            if (goesOn() && (std::has_single_bit(++steps) || isLastResort)) {
                improve(finisher, turn++);
            }
            return goesOn() && !(isLastResort && reporter_.bestObjective());
        });
    }

    /// The coarse tree, and then the fine one where that can add something.
    void searchTrees(bool isFirst, Finisher& finisher, const std::function<void()>& between) {
        const bool restricts = context_.catalogue.restrictsOrientations();
        search(coarse_, coarseTree_, restricts ? coarseNodesAsPrelude : unlimited, isFirst, finisher, between);
        const bool wantsFineTree = restricts || !context_.needsSearch() || !reporter_.bestObjective();
        if (context_.catalogue.tellsDirections() && wantsFineTree && goesOn()) {
            std::call_once(fineMade_, [this] { fine_.emplace(context_, Layer::Fine); });
            search(*fine_, fineTree_, unlimited, isFirst, finisher, between);
        }
    }

    /// The first worker's part: the trees over lanes, and the exact search where they cannot settle everything.
    void lead(Finisher& finisher, int& turn, const std::function<void()>& between) {
        const bool wantsProof = context_.scenario.trips.size() <= mostTripsForProof;
        std::optional<std::vector<Arc>> arcs;
        if (wantsProof && context_.needsSearch() && goesOn()) {
            arcs = findArcs(context_);
        }

        if (needsTree_ && goesOn()) {
            if (arcs) {
                // Lanes give a first plan, and can tell a shortfall in a planner's words.
                search(coarse_, coarseTree_, coarseNodesAsPrelude, true, finisher, [] {});
            } else {
                searchTrees(true, finisher, between);
            }
        }

        for (int run = 0; !wantsProof && run < runsBeforeLastResort && !reporter_.bestObjective() && goesOn(); ++run) {
            improve(finisher, turn++);
        }
        if (!arcs && (wantsProof || !reporter_.bestObjective()) && goesOn()) {
            arcs = findArcs(context_);
        }
        if (arcs && goesOn()) {
            settle(std::move(*arcs), !wantsProof, finisher, turn);
        }
    }

    /// The first worker takes the trees. The others join it if the trees can settle everything, and else anneal.
    void work(int worker) {
        Finisher finisher(reporter_, (std::uint64_t{options_.seed} << 8U) + worker + 1);
        const bool wantsSearch = context_.needsSearch() || context_.catalogue.restrictsOrientations();
        int turn = 0;
        double treeSeconds = 0;
        // One thread shares its time; it counts turns, not seconds, where a run must be reproducible.
        const auto between = [&] {
            if (options_.threads == 1 && wantsSearch &&
                (options_.iterationLimit || reporter_.secondsElapsed() > treeSeconds)) {
                const double start = reporter_.secondsElapsed();
                improve(finisher, turn++);
                treeSeconds = reporter_.secondsElapsed() + (reporter_.secondsElapsed() - start) * treeTimeShare;
            }
        };

        if (worker == 0) {
            lead(finisher, turn, between);
        } else if (needsTree_ && !wantsSearch && goesOn()) {
            searchTrees(false, finisher, between);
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

    /// Guards the seed: the cheapest draft of the linear models, and its cost there.
    std::mutex mutex_;
    std::shared_ptr<const Draft> seed_;
    double seedCost_ = lp::infinity;
};

} // namespace

void solveAutomatically(const Context& context, const SolveOptions& options, RotationReporter& reporter) {
    AutomaticSolver(context, options, reporter).run();
}

} // namespace swy::rotation
