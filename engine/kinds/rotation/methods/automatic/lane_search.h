#pragma once

#include "engine/kinds/rotation/methods/automatic/lane_programme.h"

namespace swy::rotation {

/// Branch and price over lanes. It branches on the fleets' counts and on the trips' ways, after which a flow is left.
class LaneSearch final : public lp::NodeSolver {
public:
    struct Hooks {
        std::function<bool()> shouldStop;
        /// What the best plan costs in this model.
        std::function<double()> incumbent;
        /// Takes a run for each trip, and what they cost in this model.
        std::function<void(const std::vector<Lanes::Run>&, double)> onSolution;
        /// Bounds from the root's column generation.
        std::function<void(double)> onRootBound;
    };

    LaneSearch(const Lanes& lanes, Hooks hooks);

    [[nodiscard]] bool hasSolvedRoot() const { return hasSolvedRoot_; }
    [[nodiscard]] LaneProgramme& laneProgramme() { return programme_; }
    [[nodiscard]] lp::LinearProgram& programme() override { return programme_.programme(); }
    [[nodiscard]] lp::NodeOutcome solve(const lp::Subproblem& node) override;

private:
    using Shares = std::vector<std::vector<LaneProgramme::Share>>;

    /// At the first count that is not whole; nothing if all are. The branch that the LP leans to comes first.
    [[nodiscard]] std::vector<std::vector<lp::Branch>> splitCount();
    /// At the aspect of a trip that divides its shares most evenly.
    [[nodiscard]] std::vector<std::vector<lp::Branch>> splitWay(const Shares& shares) const;
    /// For a solution in which each trip has one way, or else its most used.
    void finish(const Shares& shares, double cost);
    /// Decides more and more trips without going back, and offers a flow at each step.
    void dive(std::vector<lp::Branch> branches);

    const Lanes& lanes_;
    Hooks hooks_;
    LaneProgramme programme_;
    bool hasSolvedRoot_ = false;
    std::int64_t solvedCount_ = 0;
    std::int64_t nextDive_ = 0;
};

} // namespace swy::rotation
