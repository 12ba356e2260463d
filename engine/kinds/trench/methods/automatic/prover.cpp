#include "engine/kinds/trench/methods/automatic/prover.h"

#include "engine/core/assertion.h"

#include <algorithm>

namespace swy::trench {
namespace {

// A round takes a share of all steps so far. Short rounds give bounds and guides early; long ones converge further
// between restarts.
constexpr int pastStepsPerNewStep = 5;
constexpr int shortestRound = 40;
constexpr int longestRound = 1000;

// The relaxation has stalled when its last rounds have together gained no more than a share of the gap that is left.
// An earlier handover starts the proof sooner, but with more arcs.
constexpr std::size_t stallRounds = 6;
constexpr double stallGapShare = 0.03;
/// The first rounds are too short to judge by.
constexpr std::size_t warmUpRounds = 3 * stallRounds;

} // namespace

Prover::Prover(Context& context)
    : context_(context), remainder_(context.network), tree_(treeSettings(context, context.stopper())) {}

double Prover::relax() {
    SWY_ASSERT(isRelaxing());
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
    const int steps = std::clamp(stepCount_ / pastStepsPerNewStep, shortestRound, longestRound);
    stepCount_ += steps;
    relaxation_->run(steps, context_.stopper());

    const double bound = relaxation_->lagrangian().solve(network, remainder_, context_.cutoff());
    context_.raiseBoundOfRest(bound);
    bounds_.push_back(bounds_.empty() ? bound : std::max(bound, bounds_.back()));
    publishGuide();

    if (!context_.shouldStop() && hasStalled()) {
        handOver();
    }
    return relaxation_->effort() - effortBefore;
}

void Prover::publishGuide() {
    const std::lock_guard lock(mutex_);
    guide_ = std::make_shared<const std::vector<double>>(relaxation_->openings());
}

bool Prover::hasStalled() const {
    if (bounds_.size() <= warmUpRounds) {
        return false;
    }
    const double gained = bounds_.back() - bounds_[bounds_.size() - 1 - stallRounds];
    return gained <= stallGapShare * (context_.cutoff() - bounds_.back());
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
    SWY_ASSERT(!isRelaxing());
    auto solver = std::make_unique<Benders>(context_, *model_, Stabilisation::Epsilon, context_.stopper());
    if (relaxation_) {
        solver->seed([this](int site) { return relaxation_->potentialsOf(site); });
    }
    return solver;
}

} // namespace swy::trench
