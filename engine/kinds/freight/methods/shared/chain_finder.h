#pragma once

#include "engine/core/random.h"
#include "engine/kinds/freight/methods/shared/draft.h"

#include <span>

namespace swy::freight {

/// Finds a shipment's ways between hubs that take two or more transfers, running or new, by label setting on cost and
/// time. Each has all the transfers that the shipment is locked to, and visits a hub once at most. Engines and the
/// other cars in the yards are left aside.
class ChainFinder {
public:
    /// The shipment at a hub, after the transfers that the labels before it took.
    struct Label {
        int hub = 0;
        double cost = 0;
        /// When it arrives, at the soonest.
        int soonest = 0;
        /// Which of the starts it comes from.
        int start = 0;
        int parent = none;
        /// The one that brings it; `none` for a new one, and at a start.
        int transfer = none;
        int transferCount = 0;
        int lockedCount = 0;
        bool isDominated = false;
    };

    explicit ChainFinder(Random& random) : random_(random) {}

    /// Forgets all labels. `skips` says how often a transfer is overlooked.
    void reset(const Draft& draft, int shipment, double skips);
    void addStart(int start, int hub, double cost, int soonest);
    /// Returns the labels that cost less than `ceiling`, including those that `isChain` rejects.
    std::span<const Label> search(double ceiling);
    /// Whether the shipment's transfers may end with this label.
    [[nodiscard]] bool isChain(const Label& label) const;

private:
    /// The shipment's locked transfer that has the hub on that side, or `none`.
    [[nodiscard]] int lockedAt(int side, int hub) const;
    [[nodiscard]] bool mayLeave(const Label& label) const;
    [[nodiscard]] bool hasVisited(int label, int hub) const;
    void extend(int label);
    /// By a running transfer, or by a new one for `none`.
    void ride(int label, int transfer, int to);
    /// Unless another dominates it.
    void keep(const Label& label);

    Random& random_;
    const Draft* draft_ = nullptr;
    const Scenario* scenario_ = nullptr;
    int shipment_ = 0;
    double skips_ = 0;
    double ceiling_ = unlimited;
    std::vector<Label> labels_;
    /// For each hub, its labels that are not dominated.
    std::vector<std::vector<int>> labelsAt_;
};

} // namespace swy::freight
