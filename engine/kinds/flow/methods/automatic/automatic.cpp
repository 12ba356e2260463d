#include "engine/core/parallel.h"
#include "engine/kinds/flow/methods/automatic/bundle_search.h"
#include "engine/kinds/flow/methods/automatic/neighbourhoods.h"
#include "engine/kinds/flow/methods/searches.h"
#include "engine/kinds/flow/methods/shared/brancher.h"

// All threads work on one tree of branch and price, which gives the bound. The last one first finds plans by capacity
// scaling, and then shares its effort between the tree and the searches that improve them. Effort is counted by the
// LPs, not by the clock, so that runs repeat.
namespace swy::flow {
namespace {

/// A step is what the limit on iterations counts.
constexpr int nodesInStep = 20;

// Scaling without strong rows is for a quick first plan, so it moves fast. With them it moves slowly, for a good one.
// The first-order method leaves more noise in the openings.
constexpr Scaling weakScaling{.smoothing = 0.5, .rounds = 15};
constexpr Scaling exactScaling{.smoothing = 0.12, .rounds = 60};
constexpr Scaling roughScaling{.smoothing = 0.12, .rounds = 60, .speck = 0.02};
/// A network counts as large if the simplex method needs more for its LP with strong rows: about half a second.
constexpr double exactSolveEffort = 3e7;
/// With all rounds of scaling.
constexpr double exactScalingEffort = 4 * exactSolveEffort;
/// The costs drift from round to round, so idle paths seldom return.
constexpr int scalingPatience = 3;

// The first-order method takes more steps in each round, as paths and rows settle. Between these numbers of rounds, it
// ends once its objective is this near to the bound.
constexpr int leastRoughRounds = 10;
constexpr int mostRoughRounds = 60;
constexpr double roughGapFactor = 1.002;
constexpr int firstRoughSteps = 100;
constexpr int addedRoughSteps = 10;
constexpr int roughScalingSteps = 300;

// Head starts, for a fair plan early: of the bundles, and of the neighbourhoods on a large network.
constexpr double mostFirstBundleEffort = 2e7;
constexpr double firstBundleEffortPerPair = 1000;
constexpr double firstNeighbourhoodEffort = 1e7;

// The neighbourhoods count as idle beyond a multiple of their effort up to their last success. The tree gets a multiple
// of that idle effort, which is small where it can hardly finish.
constexpr double neighbourhoodCredit = 2;
constexpr double smallTreeShare = 8;
constexpr double largeTreeShare = 0.3;
// The bundles get a multiple of the others' effort, and of their own up to their last success.
constexpr double bundleShare = 2;
constexpr double bundleCredit = 3;

class Search {
public:
    Search(Context& context, const SolveOptions& options)
        : context_(context), incumbent_(context.incumbent), network_(context.network), options_(options),
          tree_(treeSettings(incumbent_, raise_)), pseudoCosts_(network_.linkCount()),
          stepsLeft_(options.iterationLimit.value_or(std::numeric_limits<std::int64_t>::max())) {}

    void work(int thread) {
        Brancher brancher(incumbent_, pseudoCosts_, {}, raise_);
        if (thread + 1 == options_.threads) {
            improveAndBranch(brancher);
        }
        while (takesStep() && tree_.work(brancher, nodesInStep)) {
        }
    }

private:
    [[nodiscard]] bool takesStep() { return !incumbent_.shouldStop() && stepsLeft_-- > 0; }

    void scaleWeakly(Router& router) {
        Master master(network_, {.strong = Separation::Off, .hasDeepDuals = false}, incumbent_.stopper());
        scaleCapacities(
            master, [&] { return master.solve().isSolved; }, weakScaling, router);
    }

    /// By the simplex method, with strong rows. False if the network is too large for that.
    bool scalesExactly(Router& router, NeighbourhoodSearch& search) {
        double effortLimit = exactSolveEffort;
        const lp::LinearProgram* programme = nullptr;
        Master master(network_, {}, [&] {
            return incumbent_.shouldStop() || (programme != nullptr && programme->effort() > effortLimit);
        });
        programme = &master.programme();
        if (!master.solve().isSolved) {
            // An LP may also fail on its numbers. That is for the tree to settle, and the sooner the better.
            return programme->effort() <= effortLimit;
        }

        effortLimit = exactScalingEffort;
        search.follow(master.openings());
        const auto solve = [&master] {
            master.tidy(scalingPatience);
            return master.solve().isSolved;
        };
        scaleCapacities(master, solve, exactScaling, router);
        return true;
    }

    /// By the first-order method, which gives a bound too.
    void scaleRoughly(Router& router, NeighbourhoodSearch& search) {
        Master master(network_, {.hasDeepDuals = false}, incumbent_.stopper());
        double bound = 0;
        for (int round = 0; round < mostRoughRounds && !incumbent_.shouldStop(); ++round) {
            if (round >= leastRoughRounds && master.objective() <= roughGapFactor * bound) {
                break;
            }
            bound = std::max(bound, master.solveRoughly(firstRoughSteps + addedRoughSteps * round));
            raise_(bound);
        }

        search.follow(master.openings());
        const auto solve = [&] {
            master.solveRoughly(roughScalingSteps);
            return !incumbent_.shouldStop();
        };
        scaleCapacities(master, solve, roughScaling, router);
    }

    /// Null where there are none.
    std::unique_ptr<BundleSearch> searchBundles() {
        if (!incumbent_.routes() || !Bundles::existIn(network_)) {
            return nullptr;
        }
        auto search = std::make_unique<BundleSearch>(incumbent_, options_.seed);
        const double effortLimit =
            std::min(mostFirstBundleEffort, firstBundleEffortPerPair * static_cast<double>(network_.pairCount()));
        while (search->effort() < effortLimit && !incumbent_.shouldStop()) {
            search->step();
        }
        return search;
    }

    void improveAndBranch(Brancher& brancher) {
        Router router(incumbent_);
        NeighbourhoodSearch search(incumbent_, router, options_.seed);
        const std::unique_ptr<BundleSearch> bundles = searchBundles();
        scaleWeakly(router);
        const bool isLarge = !scalesExactly(router, search);
        if (isLarge) {
            while (incumbent_.routes() && search.effort() < firstNeighbourhoodEffort && !incumbent_.shouldStop()) {
                search.step();
            }
            scaleRoughly(router, search);
        }

        shareEffort(brancher, search, bundles.get(), isLarge ? largeTreeShare : smallTreeShare);
    }

    /// The tree gets the more of this thread's effort, the longer the neighbourhoods have given nothing.
    void shareEffort(Brancher& brancher, NeighbourhoodSearch& search, BundleSearch* bundles, double treeShare) {
        // Each search's effort up to its last success.
        double fruitfulEffort = 0;
        double bundlesFruitfulEffort = bundles != nullptr ? bundles->effort() : 0;
        while (takesStep()) {
            const double treeEffort = brancher.programme().effort();
            const double idleEffort = search.effort() - neighbourhoodCredit * fruitfulEffort;
            const double bundlesDue =
                bundleShare * (search.effort() + treeEffort) + bundleCredit * bundlesFruitfulEffort;
            // While another thread solves the root, the tree has no node for this one.
            const bool isRootTaken = options_.threads > 1 && tree_.solvedCount() == 0;

            if (bundles != nullptr && bundles->effort() < bundlesDue) {
                if (bundles->step()) {
                    bundlesFruitfulEffort = bundles->effort();
                }
            } else if (incumbent_.routes() && (isRootTaken || treeEffort > treeShare * idleEffort)) {
                if (search.step()) {
                    fruitfulEffort = search.effort();
                }
            } else if (!tree_.work(brancher, nodesInStep)) {
                break;
            }
        }
    }

    Context& context_;
    Incumbent& incumbent_;
    const Network& network_;
    const SolveOptions& options_;
    std::function<void(double)> raise_ = [this](double bound) { context_.raiseBound(bound); };
    lp::Tree tree_;
    lp::PseudoCosts pseudoCosts_;
    std::atomic<std::int64_t> stepsLeft_;
};

} // namespace

void solveAutomatically(Context& context, const SolveOptions& options) {
    Search search(context, options);
    runInParallel(options.threads, [&search](int thread) { search.work(thread); });
}

} // namespace swy::flow
