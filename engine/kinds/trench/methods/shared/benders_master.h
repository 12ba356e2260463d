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
    void takeValues();
    /// If the last cuts have not moved the solution, the LP takes them as met, and they would be found for ever.
    [[nodiscard]] std::vector<lp::Row> findCuts(bool isWhole, bool hasMoved);
    /// For a whole solution; none if it is a plan, whatever it makes of the cable costs.
    [[nodiscard]] std::vector<lp::Row> cutsAgainstInvalidPlan();
    void retireIdleCuts();
    /// Primaries come first, then servers, trenches and assignments; `none` for a whole solution.
    [[nodiscard]] int mostFractionalColumn() const;
    /// A column that the whole solution chooses and the node has not fixed. With `none`, every plan of the node
    /// contains this one, and costs no less.
    [[nodiscard]] int freeColumnOfPlan() const;

    Context& context_;
    const DesignModel& model_;
    Stabilisation stabilisation_;
    std::function<bool()> shouldStop_;
    lp::LinearProgram programme_;
    Separator separator_;
    /// The design model's, with the limits of the present node.
    std::vector<lp::Column> columns_;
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
