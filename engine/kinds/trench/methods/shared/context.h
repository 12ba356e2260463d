#pragma once

#include "engine/core/reporter.h"
#include "engine/kinds/trench/methods/shared/network.h"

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
    Context(const Network& graph, Footing start, Reporter<Layout>& reporter)
        : network(graph), footing(std::move(start)), reporter_(reporter) {}

    /// The reporter checks it, and keeps it if it is the best.
    void offer(const Sketch& sketch) { reporter_.offer(network.layoutOf(sketch)); }
    [[nodiscard]] std::optional<Sketch> best() const;
    /// Infinite without a plan.
    [[nodiscard]] double bestCost() const { return reporter_.bestObjective().value_or(unlimited) / network.unit(); }
    /// A bound from here on leaves no room for a better plan.
    [[nodiscard]] double cutoff() const;

    /// It need only hold for the plans that are better than the best.
    void raiseBound(double bound);
    [[nodiscard]] double bound() const { return reporter_.bound() / network.unit(); }

    [[nodiscard]] bool shouldStop() const { return reporter_.shouldStop(); }
    [[nodiscard]] std::function<bool()> stopper() const {
        return [this] { return shouldStop(); };
    }
    [[nodiscard]] Reporter<Layout>& reporter() const { return reporter_; }

    const Network& network;
    const Footing footing;

private:
    Reporter<Layout>& reporter_;
};

} // namespace swy::trench
