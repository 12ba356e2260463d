#pragma once

#include "engine/core/random.h"
#include "engine/kinds/timetable/methods/shared/network.h"

namespace swy::timetable {

/// The cost of breaking a bound where that is ruled out. Finite, so that sums and differences stay numbers.
inline constexpr float forbidden = 1e25F;

/// An arc seen from one of its ends, with its weight as a share of the heaviest. With that end at time t, its slack is
/// t - (times[other] + offset) where `isRising`, else the negative of that, modulo the period. A sum arc takes
/// -times[other] instead.
struct Pull {
    int other = 0;
    int offset = 0;
    float weight = 0;
    float span = 0;
    bool isRising = false;
    bool isSum = false;
};

/// A sum arc with both ends in one move: its slack changes by twice the shift.
struct DoubledArc {
    Arc arc;
    /// As a share of the heaviest.
    float weight = 0;
};

/// An induced tree, laid out for the dynamic programme. Each node counts its positions from its own `frame`: with the
/// parent at position p, it may take p to p + choices - 1.
struct Tree {
    struct Step {
        int node = 0;
        /// An index into `steps`; -1 for the root.
        int parent = -1;
        int frame = 0;
        int choices = 1;
        /// The cost of each further position, unless the node has several arcs to its parent and so a table.
        float slope = 0;
        /// Where its costs, one for each choice, begin in `tables`; else -1.
        int table = -1;
        /// Its arcs to nodes outside the tree, with offsets in its frame.
        int firstPull = 0;
        int endPull = 0;
    };

    /// Parents come first.
    std::vector<Step> steps;
    std::vector<Pull> pulls;
    std::vector<float> tables;
    /// Loops, each with its step.
    std::vector<std::pair<int, DoubledArc>> loops;
};

/// Nodes that are shifted together: a line whose cycles keep any induced tree from holding all of it.
struct Cluster {
    std::vector<int> nodes;
    /// Each with the node inside.
    std::vector<std::pair<int, Pull>> pulls;
    /// The only arcs within it whose slack a shift changes.
    std::vector<DoubledArc> innerSums{};
};

/// Grows the sets of nodes that the annealer moves.
class MoveBuilder {
public:
    explicit MoveBuilder(const Network& network);

    /// Random trees that hold every node: most follow narrow arcs only, a few reach across wide ones.
    [[nodiscard]] std::vector<Tree> cover(Random& random) const;
    /// Shifts that no tree can make.
    [[nodiscard]] const std::vector<Cluster>& clusters() const { return clusters_; }
    /// The unit of all weights in moves; 1 if nothing has a weight.
    [[nodiscard]] double heaviestWeight() const { return heaviestWeight_; }

private:
    class Growth;

    /// All arcs to one neighbour, the narrowest first.
    struct Link {
        int other = 0;
        int firstPull = 0;
        int endPull = 0;
        /// It keeps the two nodes within half a period, as the runs and dwells of a line do.
        bool isNarrow = false;
        /// It may be an edge of a tree.
        bool mayBranch = false;
    };

    void addLinks(int node, std::vector<Pull> pulls);
    /// All that narrow links join to `root`, which it notes in `rootOf`.
    [[nodiscard]] Cluster growCluster(int root, std::vector<int>& rootOf) const;
    /// Gives the cluster the arcs that a shift changes. Returns how many arcs join two of its nodes.
    int collectArcs(Cluster& cluster, const std::vector<int>& rootOf) const;
    void findClusters();

    int period_;
    int pinnedNode_;
    double heaviestWeight_ = 0;
    /// By their `from` node.
    std::vector<std::vector<DoubledArc>> sumsAt_;
    /// By node, and then by link.
    std::vector<Pull> pulls_;
    /// For each node.
    std::vector<std::vector<Link>> links_;
    std::vector<Cluster> clusters_;
};

} // namespace swy::timetable
