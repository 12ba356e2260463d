#pragma once

#include "engine/kinds/timetable/methods/shared/network.h"

namespace swy::timetable {

/// An arc on a cycle; `direction` is 1 along the arc and -1 against it.
struct CycleStep {
    int arc = 0;
    int direction = 1;
};

using Cycle = std::vector<CycleStep>;

/// A tree for each connected part of a network. Each arc outside it closes one fundamental cycle.
class SpanningForest {
public:
    /// Prefers the arcs of least `rank`, and passes over sum arcs. `network` must outlive the forest.
    SpanningForest(const Network& network, const std::vector<double>& rank);

    /// Prefers narrow arcs, and heavy ones among equals.
    [[nodiscard]] static SpanningForest ofNarrowArcs(const Network& network);

    /// The arcs outside the forest.
    [[nodiscard]] const std::vector<int>& chords() const { return chords_; }
    /// It runs along the chord, which comes first; the other steps are in no order.
    [[nodiscard]] Cycle cycleOf(int chord) const;

    /// All nodes.
    [[nodiscard]] const std::vector<int>& parentsFirst() const { return parentsFirst_; }
    /// -1 for a root.
    [[nodiscard]] int parentOf(int node) const { return branches_[node].parent; }
    /// Of two nodes in one tree.
    [[nodiscard]] int commonAncestor(int one, int other) const;

    /// The times at which the forest's arcs have these slacks. Rounding times, not slacks, keeps all whole bounds.
    [[nodiscard]] Times timesFor(const std::vector<double>& slackOfArc) const;

private:
    struct Branch {
        int parent = -1;
        /// The step from the parent down to the node.
        CycleStep step{};
        int depth = 0;
    };

    const Network* network_;
    std::vector<Branch> branches_;
    std::vector<int> parentsFirst_;
    std::vector<int> chords_;
};

/// The signed slacks around `cycle` sum to this, up to whole periods.
[[nodiscard]] int residueOf(const Cycle& cycle, const Network& network);

} // namespace swy::timetable
