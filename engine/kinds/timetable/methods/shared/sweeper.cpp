#include "engine/kinds/timetable/methods/shared/sweeper.h"

#include "engine/core/assertion.h"

#include <algorithm>
#include <cmath>

namespace swy::timetable {
namespace {

/// Growing trees costs a few sweeps, so they serve for several.
constexpr int sweepsOnSameTrees = 24;
/// Rows times period: enough work that asking costs nothing beside it, and little enough for a prompt stop.
constexpr std::size_t cellsBetweenStopChecks = 1 << 20;
/// The kernels add in single precision.
constexpr double kernelTolerance = 1e-3;

/// What the kernels count for the arc.
double penalisedCost(const Network& network, const Arc& arc, const Times& times, double unit, float penalty) {
    const int slack = network.slack(arc, times);
    return arc.weight / unit * slack + (slack > arc.span ? penalty : 0);
}

/// Sums that hold a `forbidden` have lost their other terms, and are not compared.
bool agrees(double predicted, double recomputed) {
    return predicted > forbidden / 2 || std::abs(predicted - recomputed) <= kernelTolerance * (1 + recomputed);
}

/// Whether the arcs at the tree, which has been traced back, cost what its root's row said.
bool treeCostAgrees(const Network& network, const Tree& tree, const Times& times, double unit, float penalty,
                    double predicted) {
    std::vector<bool> isMoved(times.size());
    for (const Tree::Step& step : tree.steps) {
        isMoved[step.node] = true;
        // A falling slope counts from the whole span, whose cost the rows leave out.
        if (step.table < 0 && step.slope < 0) {
            predicted -= double{step.slope} * (step.choices - 1);
        }
    }

    double recomputed = 0;
    for (const Arc& arc : network.arcs()) {
        if (isMoved[arc.from] || isMoved[arc.to]) {
            recomputed += penalisedCost(network, arc, times, unit, penalty);
        }
    }
    return agrees(predicted, recomputed);
}

/// Whether the arcs that the cluster's shift has changed cost what its row said.
bool shiftCostAgrees(const Network& network, const Cluster& cluster, const Times& times, double unit, float penalty,
                     double predicted) {
    std::vector<bool> isMoved(times.size());
    for (const int node : cluster.nodes) {
        isMoved[node] = true;
    }

    double recomputed = 0;
    for (const Arc& arc : network.arcs()) {
        if (isMoved[arc.from] != isMoved[arc.to] || (isMoved[arc.from] && arc.isSum())) {
            recomputed += penalisedCost(network, arc, times, unit, penalty);
        }
    }
    return agrees(predicted, recomputed);
}

} // namespace

Sweeper::Sweeper(const Network& network, const MoveBuilder& builder, std::uint64_t seed,
                 std::function<bool()> shouldStop)
    : network_(&network), period_(network.period()), builder_(&builder), shouldStop_(std::move(shouldStop)),
      random_(seed), kernels_(period_) {}

bool Sweeper::isSampled(std::size_t move, std::size_t moveCount) const {
    return move == sweepsUntilRegrowth_ % moveCount;
}

void Sweeper::sweep(Times& times, Climate climate) {
    if (--sweepsUntilRegrowth_ <= 0) {
        trees_ = builder_->cover(random_);
        sweepsUntilRegrowth_ = sweepsOnSameTrees;
    }

    std::size_t cells = 0;
    const auto stopsAfter = [&](std::size_t rows) {
        cells += rows * period_;
        if (cells <= cellsBetweenStopChecks) {
            return false;
        }
        cells = 0;
        return shouldStop_();
    };

    for (const Tree& tree : trees_) {
        const float* costs = kernels_.treeCosts(tree, times, climate.penalty);
        const int rootTime = kernels_.draw(costs, climate.temperature, random_);
        kernels_.traceBack(tree, rootTime, times);
        SWY_ASSERT(
            !isSampled(&tree - trees_.data(), trees_.size()) ||
            treeCostAgrees(*network_, tree, times, builder_->heaviestWeight(), climate.penalty, costs[rootTime]));
        if (stopsAfter(tree.steps.size() + tree.pulls.size())) {
            return;
        }
    }

    const std::vector<Cluster>& clusters = builder_->clusters();
    for (const Cluster& cluster : clusters) {
        const float* costs = kernels_.shiftCosts(cluster, times, climate.penalty);
        const int shift = kernels_.draw(costs, climate.temperature, random_);
        for (const int node : cluster.nodes) {
            times[node] = wrap(times[node] + shift, period_);
        }
        SWY_ASSERT(
            !isSampled(&cluster - clusters.data(), clusters.size()) ||
            shiftCostAgrees(*network_, cluster, times, builder_->heaviestWeight(), climate.penalty, costs[shift]));
        if (stopsAfter(cluster.pulls.size())) {
            return;
        }
    }
}

// The mean of the moves' standard deviations, each over the times that break no bound.
float Sweeper::costSpread(const Times& times) {
    double spreadSum = 0;
    double moves = 0;
    const auto measure = [&](const float* costs) {
        const double least = *std::min_element(costs, costs + period_);
        double sum = 0;
        double squares = 0;
        double count = 0;
        for (int time = 0; time < period_; ++time) {
            if (costs[time] < forbidden / 2) {
                sum += costs[time] - least;
                squares += std::pow(costs[time] - least, 2);
                ++count;
            }
        }
        if (sum > 0) {
            // A move that bounds leave few times says little about the scale.
            spreadSum += count * std::sqrt(squares / count - std::pow(sum / count, 2));
            moves += count;
        }
    };

    for (const Tree& tree : builder_->cover(random_)) {
        if (!shouldStop_()) {
            measure(kernels_.treeCosts(tree, times, forbidden));
        }
    }
    for (const Cluster& cluster : builder_->clusters()) {
        measure(kernels_.shiftCosts(cluster, times, forbidden));
    }
    return moves > 0 ? static_cast<float>(spreadSum / moves) : 1;
}

} // namespace swy::timetable
