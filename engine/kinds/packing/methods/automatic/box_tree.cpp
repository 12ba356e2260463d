#include "engine/kinds/packing/methods/automatic/box_tree.h"

#include <algorithm>
#include <limits>
#include <numeric>

namespace swy::packing {
namespace {

// Charges are sums of floats, so a bound is trusted only up to these errors.
constexpr double absoluteBoundError = 1e-3;
constexpr double relativeBoundError = 2e-6;
// Narrowing the first box: each round gains from the one before, and bisects down to a part of a slot. More of either
// takes time before the tree begins.
constexpr int narrowingRounds = 4;
constexpr Amount partsOfSlot = 8;
// The memory of the open nodes, and what one takes besides its charges and its box.
constexpr std::size_t mostOpenBytes = std::size_t{300} << 20U;
constexpr std::size_t bytesOfNode = 200;

/// The middle of the box's widest side.
OverflowBound::Split splitOfWidest(const Box& box) {
    Amounts widths;
    std::transform(box.upper.begin(), box.upper.end(), box.lower.begin(), std::back_inserter(widths), std::minus());
    const auto resource = static_cast<int>(std::max_element(widths.begin(), widths.end()) - widths.begin());
    return {resource, box.upper[resource] - widths[resource] / 2};
}

} // namespace

BoxTree::BoxTree(const Context& context)
    : context_(context), sequence_(context.sequence), root_(firstBox()),
      stretches_(sequence_, root_), open_{{1.0 * sequence_.windowCount(), root_}} {}

// A resource needs so much that the upper corner with it still beats the best plan. The box keeps that plan's equals,
// so that it is never empty.
Box BoxTree::firstBox() const {
    Box box{sequence_.least(), sequence_.most()};
    Evaluator evaluator(sequence_);
    const int limit = context_.bestCount() + 1;

    for (int round = 0; round < narrowingRounds; ++round) {
        Box next = box;
        for (int resource = 0; resource < sequence_.resourceCount(); ++resource) {
            if (context_.reporter.shouldStop() || !settle(next)) {
                break;
            }
            next.lower[resource] = leastNeeded(next, resource, limit, evaluator);
        }
        if (settle(next)) {
            box = next;
        }
    }
    return box;
}

Amount BoxTree::leastNeeded(const Box& box, int resource, int limit, Evaluator& evaluator) const {
    Amounts bin = box.upper;
    Amount lower = box.lower[resource];
    Amount enough = box.upper[resource];
    while (enough - lower > sequence_.slot() / partsOfSlot && !context_.reporter.shouldStop()) {
        bin[resource] = std::midpoint(lower, enough);
        if (evaluator.count(bin, limit) < limit) {
            enough = bin[resource];
        } else {
            lower = bin[resource] + 1;
        }
    }
    return lower;
}

bool BoxTree::settle(Box& box) const {
    for (int resource = 0; resource < sequence_.resourceCount(); ++resource) {
        if (box.lower[resource] < box.upper[resource]) {
            box.lower[resource] = sequence_.totalsAround(resource, box.lower[resource]).second;
        }
    }

    const Amount spare = sequence_.budget() - sumOf(box.lower);
    for (int resource = 0; resource < sequence_.resourceCount(); ++resource) {
        Amount& upper = box.upper[resource];
        upper = std::min(upper, box.lower[resource] + spare);
        if (box.lower[resource] < upper) {
            upper = sequence_.totalsAround(resource, upper).first;
        }
        if (upper < box.lower[resource]) {
            return false;
        }
    }
    return true;
}

std::vector<BoxTree::Node> BoxTree::expand(Node node, Worker& worker) const {
    Box& box = node.box;
    const int best = context_.bestCount();
    // A box with a bound above this holds no better plan.
    const double goal = best - 1 + absoluteBoundError + relativeBoundError * best;
    if (node.bound > goal || !settle(box)) {
        return {};
    }

    node.bound = std::max<double>(node.bound, worker.evaluator.count(box.upper, best));
    if (node.bound > goal) {
        return {};
    }
    if (sumOf(box.upper) <= sequence_.budget()) {
        // The upper corner fits, and is the best of its box.
        context_.offer(box.upper);
        return {};
    }

    node.bound = std::max(
        node.bound, worker.bound.raise(box, node.charges, goal, [this] { return context_.reporter.shouldStop(); }));
    if (node.bound > goal) {
        return {};
    }

    const std::optional<OverflowBound::Split> doubt = worker.bound.doubt(node.charges);
    worker.bound.tighten(box, node.charges, goal);
    // If nothing is in doubt, the box lies between two levels everywhere.
    const auto [resource, amount] = doubt ? *doubt : splitOfWidest(box);
    std::vector<Node> children{node, node};
    children[0].box.lower[resource] = std::max(amount, box.lower[resource]);
    children[1].box.upper[resource] = std::min(amount - 1, box.upper[resource]);
    return children;
}

bool BoxTree::solveNode(Worker& worker) {
    std::unique_lock lock(mutex_);
    if (open_.empty()) {
        return false;
    }

    // Short of memory, it finishes the nodes that are nearest to their end.
    const std::size_t nodeBytes =
        bytesOfNode + sizeof(float) * stretches_.levels.size() + 2 * sizeof(Amount) * root_.lower.size();
    const bool isFull = open_.size() * nodeBytes > mostOpenBytes;
    Node node = std::move(open_.extract(isFull ? std::prev(open_.end()) : open_.begin()).value());
    const auto active = active_.insert(node.bound);
    lock.unlock();

    std::vector<Node> children = expand(std::move(node), worker);

    lock.lock();
    open_.insert(std::make_move_iterator(children.begin()), std::make_move_iterator(children.end()));
    active_.erase(active);

    double least = std::numeric_limits<double>::infinity();
    if (!open_.empty()) {
        least = open_.begin()->bound;
    }
    if (!active_.empty()) {
        least = std::min(least, *active_.begin());
    }
    lock.unlock();

    // Of the boxes that were dropped or narrowed, it is only known that they do not beat the best plan. So the nodes
    // that are left prove no more than that.
    const double boundOfNodes = least * (1 - relativeBoundError) - absoluteBoundError;
    context_.raiseBound(std::min<double>(boundOfNodes, context_.bestCount()));
    return true;
}

} // namespace swy::packing
