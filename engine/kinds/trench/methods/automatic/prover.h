#pragma once

#include "engine/kinds/trench/methods/automatic/relaxation.h"
#include "engine/kinds/trench/methods/shared/benders_master.h"

namespace swy::trench {

/// Raises the bound by the relaxation, which also removes arcs and sites. Once that stalls, it hands what is left to a
/// Benders tree. One thread relaxes; any may take the guide and branch.
class Prover {
public:
    explicit Prover(Context& context);

    [[nodiscard]] bool isRelaxing() const { return !hasTree_; }
    /// One round, and then maybe the handover. Returns its effort.
    double relax();
    /// The relaxation's last openings of the arcs; null before the first.
    [[nodiscard]] std::shared_ptr<const std::vector<double>> guide() const;

    /// After the handover, for one thread.
    [[nodiscard]] std::unique_ptr<Benders> newSolver() const;
    [[nodiscard]] lp::Tree& tree() { return tree_; }

private:
    [[nodiscard]] bool hasStalled() const;
    void publishGuide();
    void handOver();

    Context& context_;
    Remainder remainder_;
    /// None where it would not fit into memory.
    std::optional<Relaxation> relaxation_;
    int stepCount_ = 0;
    /// The best so far, after each round.
    std::vector<double> bounds_;

    /// Of the remainder at the handover. Other threads may read it once `hasTree_` is set.
    std::optional<DesignModel> model_;
    lp::Tree tree_;
    std::atomic<bool> hasTree_ = false;

    /// Guards `guide_`.
    mutable std::mutex mutex_;
    std::shared_ptr<const std::vector<double>> guide_;
};

} // namespace swy::trench
