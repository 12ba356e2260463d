#include "engine/kinds/packing/methods/automatic/box_tree.h"

#include <algorithm>

namespace swy::packing {

BoxTree::BoxTree(const Context& context)
    : context_(context), sequence_(context.sequence), root_(firstBox()),
      stretches_(sequence_, root_), open_{{1.0 * sequence_.windowCount(), root_}} {}

// A resource needs so much that the upper corner with it still beats the best plan. The box keeps that plan's equals,
// so that it is never empty.
Box BoxTree::firstBox() const {
    Box box{sequence_.least(), sequence_.most()};
    Evaluator evaluator(sequence_);
    const int limit = context_.bestCount() + 1;
    for (int round = 0; round < 4; ++round) {
        Box next = box;
        for (int resource = 0; resource < sequence_.resourceCount() && !context_.reporter.shouldStop() && settle(next);
             ++resource) {
            Amounts bin = next.upper;
            Amount& lower = next.lower[resource];
            for (Amount enough = bin[resource];
                 enough - lower > sequence_.slot() / 8 && !context_.reporter.shouldStop();) {
                bin[resource] = std::midpoint(lower, enough);
                evaluator.count(bin, limit) < limit ? enough = bin[resource] : lower = bin[resource] + 1;
            }
        }
        box = settle(next) ? next : box;
    }
    return box;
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
        upper = box.lower[resource] < upper ? sequence_.totalsAround(resource, upper).first : upper;
        if (upper < box.lower[resource]) {
            return false;
        }
    }
    return true;
}

std::vector<BoxTree::Node> BoxTree::expand(Node node, Worker& worker) const {
    Box& box = node.box;
    const int best = context_.bestCount();
    // Charges are sums of floats.
    const double goal = best - 1 + 1e-3 + 2e-6 * best;
    if (node.bound > goal || !settle(box) ||
        (node.bound = std::max<double>(node.bound, worker.evaluator.count(box.upper, best))) > goal) {
        return {};
    }
    if (sumOf(box.upper) <= sequence_.budget()) {
        context_.offer(box.upper);
        return {};
    }
    node.bound = std::max(
        node.bound, worker.bound.raise(box, node.charges, goal, [this] { return context_.reporter.shouldStop(); }));
    if (node.bound > goal) {
        return {};
    }
    auto [resource, amount] = worker.bound.doubt(node.charges);
    worker.bound.tighten(box, node.charges, goal);
    if (resource < 0) {
        // The box lies between two levels everywhere.
        Amounts widths;
        std::transform(box.upper.begin(), box.upper.end(), box.lower.begin(), std::back_inserter(widths), std::minus());
        resource = static_cast<int>(std::max_element(widths.begin(), widths.end()) - widths.begin());
        amount = box.upper[resource] - widths[resource] / 2;
    }
    std::vector<Node> children{node, node};
    children[0].box.lower[resource] = std::max(amount, box.lower[resource]);
    children[1].box.upper[resource] = std::min(amount - 1, box.upper[resource]);
    return children;
}

bool BoxTree::solveNode(Worker& worker) {
    constexpr std::size_t mostBytes = std::size_t{300} << 20U;
    std::unique_lock lock(mutex_);
    if (open_.empty()) {
        return false;
    }
    // Short of memory, it finishes the nodes that are nearest to their end.
    const bool isFull = open_.size() * (200 + 4 * stretches_.levels.size() + 16 * root_.lower.size()) > mostBytes;
    Node node = std::move(open_.extract(isFull ? std::prev(open_.end()) : open_.begin()).value());
    const auto active = active_.insert(node.bound);
    lock.unlock();
    std::vector<Node> children = expand(std::move(node), worker);
    lock.lock();
    open_.insert(std::make_move_iterator(children.begin()), std::make_move_iterator(children.end()));
    active_.erase(active);
    const double none = 2.0 * sequence_.itemCount() + 2;
    const double bound =
        std::min(open_.empty() ? none : open_.begin()->bound, active_.empty() ? none : *active_.begin());
    lock.unlock();
    context_.raiseBound(bound * (1 - 2e-6) - 1e-3);
    return true;
}

} // namespace swy::packing
