#pragma once

#include "engine/kinds/trench/methods/automatic/forest.h"

namespace swy::trench {

/// Re-hangs subtrees by their cheapest paths until nothing more is gained. It looks only at nodes near what has
/// changed, so its time follows the size of the change and not that of the plan.
class Descent {
public:
    Descent(const Network& network, Forest& forest);

    /// The subtree below `node` gets a turn in the next run.
    void enqueue(int node);
    /// Takes the forest's changes, and enqueues the nodes that may gain from them.
    void enqueueChanges();
    void run();

private:
    void enqueueAttractedBy(int node);
    void rehangIfCheaper(int node);

    const Network& network_;
    Forest& forest_;
    std::vector<int> queue_;
    std::vector<char> isQueued_;
};

} // namespace swy::trench
