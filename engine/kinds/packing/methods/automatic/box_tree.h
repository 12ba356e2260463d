#pragma once

#include "engine/kinds/packing/methods/automatic/overflow_bound.h"
#include "engine/kinds/packing/methods/shared/context.h"

#include <mutex>
#include <set>

namespace swy::packing {

/// Branch and bound over boxes of bins, the least bound first, for any number of threads. More of a resource never
/// costs a batch, so a box's upper corner bounds it; so do its overflowing stretches.
class BoxTree {
public:
    /// One thread's means.
    struct Worker {
        explicit Worker(const BoxTree& tree) : evaluator(tree.sequence_), bound(tree.sequence_, tree.stretches_) {}
        [[nodiscard]] double effort() const { return evaluator.effort() + bound.effort(); }

        Evaluator evaluator;
        OverflowBound bound;
    };

    /// It needs a plan; the better that is, the smaller its first box.
    explicit BoxTree(const Context& context);

    /// Returns false if no node is open just now.
    bool solveNode(Worker& worker);

private:
    struct Node {
        double bound = 0;
        Box box{};
        OverflowBound::Charges charges{};

        bool operator<(const Node& other) const { return bound < other.bound; }
    };

    [[nodiscard]] Box firstBox() const;
    /// By bisection: below this amount, even the box's upper corner has `limit` batches or more.
    [[nodiscard]] Amount leastNeeded(const Box& box, int resource, int limit, Evaluator& evaluator) const;
    /// Cuts the upper corner to what the lower one leaves, and both to totals that occur. False if the box is empty.
    bool settle(Box& box) const;
    /// The node's two halves, or none if it is done with.
    [[nodiscard]] std::vector<Node> expand(Node node, Worker& worker) const;

    const Context& context_;
    const Sequence& sequence_;
    Box root_;
    Stretches stretches_;
    /// Guards the open nodes, and the bounds of those that are being expanded.
    std::mutex mutex_;
    std::multiset<Node> open_;
    std::multiset<double> active_;
};

} // namespace swy::packing
