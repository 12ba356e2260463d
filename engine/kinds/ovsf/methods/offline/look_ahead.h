#pragma once

#include "engine/kinds/ovsf/methods/shared/cell.h"

#include <limits>

namespace swy::ovsf {

/// Passes over the sequence that know when calls end. Keeping a node blocked has a price for each level and step, and a
/// call takes the free code that adds least to that; where none is free, the one-step heuristic makes room. Each pass
/// raises the prices where it had to do so, and the next keeps those places clear.
class LookAhead {
public:
    /// `scenario` must outlive it.
    explicit LookAhead(const Scenario& scenario);

    /// After a stop, the greedy rule makes room.
    [[nodiscard]] Assignment pass(const std::function<bool()>& shouldStop);

private:
    struct PricedNode {
        double cost = std::numeric_limits<double>::infinity();
        int node = CodeTree::none;
    };

    /// At the step of the call's insert, on its level and those below.
    void raisePrices(const Call& call, double amount);
    /// Looks below `node` for a free code that beats `best_`. `cost` is that of blocking the nodes above.
    void search(const CodeTree& tree, const Call& call, int node, double cost);

    const Scenario& scenario_;
    /// By level, up to the highest that is asked for, and step; and their sums over the steps before.
    std::vector<std::vector<float>> prices_;
    std::vector<std::vector<double>> sums_;
    /// The step that is being served.
    int now_ = 0;
    PricedNode best_;
};

} // namespace swy::ovsf
