#pragma once

#include "engine/kinds/ovsf/methods/shared/clearing.h"
#include "engine/kinds/ovsf/methods/shared/recorder.h"

#include <functional>

namespace swy::ovsf {

/// How a top-down rule picks the node for a code.
enum class Choice {
    /// The leftmost free node; without one, as FewestCodes.
    FirstFit,
    /// A node in the smallest gap tree that fits; without one, the subtree with the fewest codes.
    FewestCodes,
    /// The subtree with the least load, then with the fewest codes.
    LeastLoad,
};

/// A code tree whose changes are recorded. A call that has been evicted waits until `settle` places it.
class Cell {
public:
    /// Picks among the free nodes for a call, in place of the Choice.
    using FreeNodeFinder = std::function<int(int call)>;

    explicit Cell(const Scenario& scenario);

    [[nodiscard]] const CodeTree& tree() const { return tree_; }
    [[nodiscard]] Recorder& recorder() { return recorder_; }
    [[nodiscard]] int nodeOf(int call) const { return tree_.nodeOf({calls_[call].level, recorder_.indexOf(call)}); }

    /// Takes the call out of the tree, if it is there.
    void lift(int call);
    /// Puts the call at `node`, and evicts whatever blocks that, none of which may be pinned.
    void force(int call, int node);
    /// Evicts whatever blocks `node`, or the nodes of `clearing`.
    void clear(int node);
    void clear(const ClearingProblem& problem, const Clearing& clearing);

    /// Puts a pinned call in its place, and lets any other wait.
    void admit(int call);
    /// Places the waiting calls, the highest first; each may evict lower ones.
    void settle(Choice choice, const FreeNodeFinder& findFree = {});

    /// For a caller that places them itself.
    [[nodiscard]] std::vector<int> takeWaiting();

    /// Serves all requests, with `insert` for each call that is not dropped.
    template <class Insert>
    [[nodiscard]] Assignment serve(const Insert& insert) {
        return recorder_.serve(insert, [this](int call) { lift(call); });
    }

private:
    void wait(int call);
    /// The level's clearable nodes, with the `needed` best at the end and the very best last.
    [[nodiscard]] std::vector<int> rankForClearing(int level, Choice choice, std::ptrdiff_t needed) const;
    void settleLevel(int level, Choice choice, const FreeNodeFinder& findFree);

    const std::vector<Call>& calls_;
    CodeTree tree_;
    Recorder recorder_;
    /// By level, with a bit for each level that has any.
    std::vector<std::vector<int>> waiting_;
    std::uint32_t waitingLevels_ = 0;
    /// Scratch space of `clear`.
    std::vector<int> blockers_;
};

} // namespace swy::ovsf
