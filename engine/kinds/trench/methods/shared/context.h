#pragma once

#include "engine/core/reporter.h"
#include "engine/kinds/trench/methods/shared/network.h"

#include <atomic>

namespace swy::trench {

/// What shows that a plan exists.
struct Footing {
    /// For each part of the network, whether it gets a primary.
    std::vector<bool> isServed{};
    /// For each of the network's clients, within those parts.
    std::vector<int> servers{};
};

/// What the methods of one solve share. Costs are in the network's unit. Safe to share between threads.
class Context {
public:
    Context(const Network& graph, Footing start, Reporter<Layout>& reporter);

    /// The reporter checks it, and keeps it if it is the best.
    void offer(const Sketch& sketch);
    [[nodiscard]] std::optional<Sketch> best() const;
    /// Infinite without a plan.
    [[nodiscard]] double bestCost() const { return reporter_.bestObjective().value_or(unlimited) / network.unit(); }
    /// A bound from here on leaves no room for a better plan.
    [[nodiscard]] double cutoff() const;

    /// What a computed bound proves: less its noise, and then up to the next cost that a plan can have.
    [[nodiscard]] double provenBy(double bound) const;
    /// It must hold for all plans, but for rounding.
    void raiseBound(double bound);
    /// For a bound on what is left after arcs, sites or branches have been dropped at the cutoff; infinite if nothing
    /// is.
    void raiseBoundOfRest(double bound);
    [[nodiscard]] double bound() const { return reporter_.bound() / network.unit(); }

    /// The network is too coarse for the best plan, so the method must stop and begin again on a finer one.
    [[nodiscard]] bool needsFinerNetwork() const { return needsFinerNetwork_; }
    [[nodiscard]] bool shouldStop() const { return needsFinerNetwork_ || reporter_.shouldStop(); }
    [[nodiscard]] std::function<bool()> stopper() const {
        return [this] { return shouldStop(); };
    }
    [[nodiscard]] Reporter<Layout>& reporter() const { return reporter_; }

    const Network& network;
    const Footing footing;

private:
    Reporter<Layout>& reporter_;
    std::atomic<bool> needsFinerNetwork_;
};

} // namespace swy::trench
