#pragma once

#include "engine/kinds/flow/methods/shared/covers.h"
#include "engine/kinds/flow/methods/shared/incumbent.h"
#include "engine/lp/pseudo_costs.h"
#include "engine/lp/tree.h"

namespace swy::flow {

enum class Branching { Fractional, Capacity, PseudoCost, Reliability };

struct BranchSettings {
    Master::Settings master{};
    Separation covers = Separation::Dynamic;
    Branching branching = Branching::Reliability;
    bool fixesByReducedCost = true;
    /// CBC gets the root's paths before the search.
    bool pricesThenBranches = false;
    /// Dynamic cuts come from more than single nodes, and are rounded capacity rows too.
    bool searchesCutsets = true;
    /// What the master leaves in doubt goes to the precise LP, which a search for plans alone can do without.
    bool settlesDoubts = true;
};

/// Branch and price on which links are open. A branch's key is a link, and its finite limit the opening it cuts off.
///
/// A node ends only with a bound that meets the incumbent, or with no link left to decide on. Where the master's answer
/// does not lead there, the precise LP gives the bound, a plan and the link.
class Brancher final : public lp::NodeSolver {
public:
    /// `onRootBound` gets the bounds of the root while it is solved.
    Brancher(Incumbent& incumbent, lp::PseudoCosts& pseudoCosts, BranchSettings settings,
             std::function<void(double)> onRootBound = {});

    [[nodiscard]] lp::LinearProgram& programme() override { return master_.programme(); }
    [[nodiscard]] lp::NodeOutcome solve(const lp::Subproblem& node) override;

private:
    void confineTo(const lp::Subproblem& node);
    [[nodiscard]] Master::Outcome solveWithCuts(const lp::Subproblem& node);
    /// Lets CBC look for a plan among the paths that the master has.
    void branchOnRootPaths();
    /// The free links whose opening is further than `margin` from 0 and 1.
    [[nodiscard]] std::vector<int> fractionalLinks(double margin) const;
    /// For the links whose other state would, by its reduced cost, lift the bound past the incumbent.
    [[nodiscard]] std::vector<lp::Branch> fixings() const;
    [[nodiscard]] bool meetsIncumbent(double bound) const;
    /// For a node at which the master has failed, or cannot be believed.
    [[nodiscard]] lp::NodeOutcome solveDoubtful(double bound);
    /// The free link in use whose load leaves most of its fixed cost unpaid, or else the dearest; `none` if none is
    /// free.
    [[nodiscard]] int mostUnderpaidLink(const std::vector<double>& loads) const;
    [[nodiscard]] int choose(std::vector<int> candidates, double cutoff);

    Incumbent& incumbent_;
    const Network& network_;
    lp::PseudoCosts& pseudoCosts_;
    BranchSettings settings_;
    std::function<void(double)> onRootBound_;
    Master master_;
    Covers covers_;
    /// Of the rounds of cuts below the root.
    int solvedCount_ = 0;
};

/// A tree whose solutions go to `incumbent`.
[[nodiscard]] lp::Tree::Settings treeSettings(const Incumbent& incumbent, std::function<void(double)> onBound);

} // namespace swy::flow
