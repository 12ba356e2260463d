#include "engine/core/parallel.h"
#include "engine/kinds/flow/methods/automatic/bundle_search.h"
#include "engine/kinds/flow/methods/automatic/neighbourhoods.h"
#include "engine/kinds/flow/methods/searches.h"
#include "engine/kinds/flow/methods/shared/brancher.h"

namespace swy::flow {
namespace {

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
    static constexpr int nodesInStep = 20;

    [[nodiscard]] bool takesStep() { return !incumbent_.shouldStop() && stepsLeft_-- > 0; }

    void scaleWeakly(Router& router) {
        Master master(network_, {.strong = Separation::Off, .hasDeepDuals = false}, incumbent_.stopper());
        scaleCapacities(
            master, [&] { return master.solve().isSolved; }, {0.5, 15}, router);
    }

    /// By the simplex method, unless that takes over about half a second.
    bool scalesExactly(Router& router, NeighbourhoodSearch& search) {
        double effortLimit = 3e7;
        const lp::LinearProgram* programme = nullptr;
        Master master(network_, {}, [&] {
            return incumbent_.shouldStop() || (programme != nullptr && programme->effort() > effortLimit);
        });
        programme = &master.programme();
        if (!master.solve().isSolved) {
            return false;
        }
        effortLimit *= 4;
        search.follow(master.openings());
        const auto solve = [&master] {
            master.tidy(3);
            return master.solve().isSolved;
        };
        scaleCapacities(master, solve, {0.12, 60}, router);
        return true;
    }

    void scaleRoughly(Router& router, NeighbourhoodSearch& search) {
        Master master(network_, {.hasDeepDuals = false}, incumbent_.stopper());
        double bound = 0;
        for (int round = 0;
             round < 60 && !incumbent_.shouldStop() && (round < 10 || master.objective() > 1.002 * bound); ++round) {
            bound = std::max(bound, master.solveRoughly(100 + 10 * round));
            raise_(bound);
        }
        search.follow(master.openings());
        const auto solve = [&] {
            master.solveRoughly(300);
            return !incumbent_.shouldStop();
        };
        scaleCapacities(master, solve, {0.12, 60, 0.02}, router);
    }

    /// Null where there are none.
    std::unique_ptr<BundleSearch> searchBundles() {
        if (!incumbent_.routes() || !Bundles::existIn(network_)) {
            return nullptr;
        }
        auto search = std::make_unique<BundleSearch>(incumbent_, options_.seed);
        const double effortLimit = std::min(2e7, 1000 * static_cast<double>(network_.pairCount()));
        while (search->effort() < effortLimit && !incumbent_.shouldStop()) {
            search->step();
        }
        return search;
    }

    /// The tree gets the more of this thread's effort, the longer the neighbourhoods have given nothing.
    void improveAndBranch(Brancher& brancher) {
        Router router(incumbent_);
        NeighbourhoodSearch search(incumbent_, router, options_.seed);
        const std::unique_ptr<BundleSearch> bundles = searchBundles();
        scaleWeakly(router);
        const bool isLarge = !scalesExactly(router, search);
        if (isLarge) {
            while (incumbent_.routes() && search.effort() < 1e7 && !incumbent_.shouldStop()) {
                search.step();
            }
            scaleRoughly(router, search);
        }
        double fruitfulEffort = 0;
        double bundlesFruitfulEffort = bundles ? bundles->effort() : 0;
        while (takesStep()) {
            const double idleEffort = search.effort() - 2 * fruitfulEffort;
            const bool isRootTaken = options_.threads > 1 && tree_.solvedCount() == 0;
            const double treeShare = isLarge ? 0.3 : 8;
            if (bundles &&
                bundles->effort() < 2 * (search.effort() + brancher.programme().effort()) + 3 * bundlesFruitfulEffort) {
                bundlesFruitfulEffort = bundles->step() ? bundles->effort() : bundlesFruitfulEffort;
            } else if (incumbent_.routes() && (isRootTaken || brancher.programme().effort() > treeShare * idleEffort)) {
                fruitfulEffort = search.step() ? search.effort() : fruitfulEffort;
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
