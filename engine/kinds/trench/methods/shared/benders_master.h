#pragma once

#include "engine/kinds/trench/methods/shared/context.h"
#include "engine/kinds/trench/methods/shared/separator.h"
#include "engine/lp/tree.h"

namespace swy::trench {

/// The master of the Benders decomposition, for one thread: the LP of the design model, and after its columns one for
/// the cable cost of each site. The separator's cuts connect the servers and lift those costs. Every cut holds for all
/// plans of the model, so the LP gives a bound after any round, and cuts may stay from one node of the tree to the
/// next. A branch's key is a column.
class Benders final : public lp::NodeSolver {
public:
    Benders(Context& context, const DesignModel& model, Stabilisation stabilisation, std::function<bool()> shouldStop);

    /// Starts it with an optimality cut for each site, from potentials for each node that are 0 at the root.
    void seed(const std::function<std::vector<double>(int site)>& potentialsOf);

    [[nodiscard]] lp::LinearProgram& programme() override { return programme_; }
    [[nodiscard]] lp::NodeOutcome solve(const lp::Subproblem& node) override;

    /// Grows about as its time does.
    [[nodiscard]] double effort() const { return programme_.effort() + separationEffort_; }

    /// Adds cuts until they bring little, and returns the bound. `onBound` gets that of each round.
    double cut(const std::function<void(double)>& onBound);
    /// Runs Algorithm 2 on the last solution.
    void round();

private:
    void applyBranches(const lp::Subproblem& node);
    [[nodiscard]] std::vector<lp::Row> findCuts(bool isWhole);
    void retireIdleCuts();
    /// Primaries come first, then servers, trenches and assignments; `none` for a whole solution.
    [[nodiscard]] int mostFractionalColumn() const;

    Context& context_;
    const DesignModel& model_;
    Stabilisation stabilisation_;
    std::function<bool()> shouldStop_;
    lp::LinearProgram programme_;
    Separator separator_;
    /// The last solution of the LP.
    std::vector<double> values_;
    /// For each cut, the solves for which it has been slack.
    std::vector<int> idleCounts_;
    int roundCount_ = 0;
    double separationEffort_ = 0;
    /// The last `cut` ended for want of useful cuts, so that `values_` is a plan or can be branched on.
    bool isSettled_ = false;
};

/// For a tree that prunes by the best plan of `context` and reports its bound there.
[[nodiscard]] lp::Tree::Settings treeSettings(Context& context, std::function<bool()> shouldStop);

} // namespace swy::trench
