#pragma once

#include "engine/kinds/flow/methods/shared/network.h"

#include <atomic>
#include <functional>
#include <memory>
#include <mutex>
#include <optional>

namespace swy::flow {

/// The best routes known for a network. Safe to share between threads.
class Incumbent {
public:
    /// Has the last word on routes that would be the new best: it may change or refuse them.
    using Vetting = std::function<std::optional<Routes>(Routes)>;

    /// Only routes below `ceiling` count.
    Incumbent(const Network& network, std::function<bool()> shouldStop,
              std::function<void(const Routes&)> onImprovement, double ceiling = unlimited, Vetting vet = {})
        : network_(network), shouldStop_(std::move(shouldStop)), onImprovement_(std::move(onImprovement)),
          vet_(std::move(vet)), cost_(ceiling) {}

    /// Keeps them if they are valid and the new best.
    void offer(Routes routes) {
        double cost = network_.costOf(routes);
        const std::lock_guard lock(mutex_);
        if (vet_ && improves(cost)) {
            std::optional<Routes> vetted = vet_(std::move(routes));
            if (!vetted) {
                return;
            }
            routes = std::move(*vetted);
            cost = network_.costOf(routes);
        }
        if (!improves(cost)) {
            return;
        }
        routes_ = std::make_shared<const Routes>(std::move(routes));
        onImprovement_(*routes_);
        cost_ = cost;
    }

    /// Offers wait for as long as the result lives.
    [[nodiscard]] std::unique_lock<std::mutex> holdOffers() const { return std::unique_lock(mutex_); }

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

    [[nodiscard]] bool improves(double cost) const { return cost < cost_ * (1 - leastGain); }

    const Network& network_;
    std::function<bool()> shouldStop_;
    std::function<void(const Routes&)> onImprovement_;
    Vetting vet_;
    mutable std::mutex mutex_;
    std::atomic<double> cost_;
    std::shared_ptr<const Routes> routes_;
};

} // namespace swy::flow
