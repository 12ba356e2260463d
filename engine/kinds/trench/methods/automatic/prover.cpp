#include "engine/kinds/trench/methods/automatic/prover.h"

#include <algorithm>

namespace swy::trench {

Prover::Prover(Context& context)
    : context_(context), remainder_(context.network), tree_(treeSettings(context, context.stopper())) {}

double Prover::relax() {
    const Network& network = context_.network;
    if (bounds_.empty()) {
        remainder_.removeDominatedArcs(network);
        if (!Relaxation::suits(network)) {
            handOver();
            return 0;
        }
        relaxation_.emplace(network, remainder_);
    }
    const double effortBefore = relaxation_->effort();
    const int steps = std::clamp(stepCount_ / 5, 40, 1000);
    stepCount_ += steps;
    relaxation_->run(steps, context_.stopper());
    const double bound = relaxation_->lagrangian().solve(network, remainder_, context_.cutoff());
    context_.raiseBound(bound);
    bounds_.push_back(bounds_.empty() ? bound : std::max(bound, bounds_.back()));
    {
        const std::lock_guard lock(mutex_);
        guide_ = std::make_shared<const std::vector<double>>(relaxation_->openings());
    }
    if (!context_.shouldStop() && hasStalled()) {
        handOver();
    }
    return relaxation_->effort() - effortBefore;
}

bool Prover::hasStalled() const {
    constexpr std::size_t rounds = 6;
    return bounds_.size() > 3 * rounds &&
           bounds_.back() - bounds_[bounds_.size() - 1 - rounds] <= 0.03 * (context_.cutoff() - bounds_.back());
}

void Prover::handOver() {
    remainder_.removeDominatedSites(context_.network);
    model_.emplace(context_.network, remainder_, context_.stopper());
    hasTree_ = true;
}

std::shared_ptr<const std::vector<double>> Prover::guide() const {
    const std::lock_guard lock(mutex_);
    return guide_;
}

std::unique_ptr<Benders> Prover::newSolver() const {
    auto solver = std::make_unique<Benders>(context_, *model_, Stabilisation::Epsilon, context_.stopper());
    if (relaxation_) {
        solver->seed([this](int site) { return relaxation_->potentialsOf(site); });
    }
    return solver;
}

} // namespace swy::trench
