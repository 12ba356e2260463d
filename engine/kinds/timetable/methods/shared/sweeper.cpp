#include "engine/kinds/timetable/methods/shared/sweeper.h"

#include <algorithm>
#include <cmath>

namespace swy::timetable {
namespace {

/// Growing trees costs a few sweeps, so they serve for several.
constexpr int sweepsOnSameTrees = 24;
constexpr std::size_t cellsBetweenStopChecks = 1 << 20;

} // namespace

Sweeper::Sweeper(const Network& network, const MoveBuilder& builder, std::uint64_t seed,
                 std::function<bool()> shouldStop)
    : period_(network.period()), builder_(&builder), shouldStop_(std::move(shouldStop)), random_(seed),
      kernels_(period_) {}

void Sweeper::sweep(Times& times, Climate climate) {
    if (--sweepsUntilRegrowth_ <= 0) {
        trees_ = builder_->cover(random_);
        sweepsUntilRegrowth_ = sweepsOnSameTrees;
    }
    std::size_t cells = 0;
    const auto stopsAfter = [&](std::size_t rows) {
        cells += rows * period_;
        return cells > cellsBetweenStopChecks && (cells = 0, shouldStop_());
    };
    for (const Tree& tree : trees_) {
        const float* costs = kernels_.treeCosts(tree, times, climate.penalty);
        kernels_.traceBack(tree, kernels_.draw(costs, climate.temperature, random_), times);
        if (stopsAfter(tree.steps.size() + tree.pulls.size())) {
            return;
        }
    }
    for (const Cluster& cluster : builder_->clusters()) {
        const int shift =
            kernels_.draw(kernels_.shiftCosts(cluster, times, climate.penalty), climate.temperature, random_);
        for (const int node : cluster.nodes) {
            times[node] = wrap(times[node] + shift, period_);
        }
        if (stopsAfter(cluster.pulls.size())) {
            return;
        }
    }
}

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
