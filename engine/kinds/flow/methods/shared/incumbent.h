#pragma once

#include "engine/kinds/flow/methods/shared/network.h"

#include <atomic>
#include <functional>
#include <memory>
#include <mutex>

namespace swy::flow {

/// The best routes known for a network. Safe to share between threads.
class Incumbent {
public:
    /// Only routes below `ceiling` count.
    Incumbent(const Network& network, std::function<bool()> shouldStop,
              std::function<void(const Routes&)> onImprovement, double ceiling = unlimited)
        : network_(network), shouldStop_(std::move(shouldStop)), onImprovement_(std::move(onImprovement)),
          cost_(ceiling) {}

    /// Keeps them if they are valid and the new best.
    void offer(Routes routes) {
        const double cost = network_.costOf(routes);
        const std::lock_guard lock(mutex_);
        if (cost >= cost_ * (1 - leastGain)) {
            return;
        }
        routes_ = std::make_shared<const Routes>(std::move(routes));
        onImprovement_(*routes_);
        cost_ = cost;
    }

    [[nodiscard]] const Network& network() const { return network_; }
    [[nodiscard]] const std::function<bool()>& stopper() const { return shouldStop_; }
    [[nodiscard]] bool shouldStop() const { return shouldStop_(); }
    [[nodiscard]] double cost() const { return cost_; }
    /// Null before the first.
    [[nodiscard]] std::shared_ptr<const Routes> routes() const {
        const std::lock_guard lock(mutex_);
        return routes_;
    }

private:
    /// Relative; less is rounding.
    static constexpr double leastGain = 1e-9;

    const Network& network_;
    std::function<bool()> shouldStop_;
    std::function<void(const Routes&)> onImprovement_;
    mutable std::mutex mutex_;
    std::atomic<double> cost_;
    std::shared_ptr<const Routes> routes_;
};

} // namespace swy::flow
