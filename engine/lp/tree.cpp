#include "engine/lp/tree.h"

#include "engine/core/assertion.h"

#include <algorithm>
#include <cmath>

namespace swy::lp {
namespace {

/// A node's place in the set and its lineage, apart from the branches.
constexpr std::size_t bytesOfBareNode = 200;
/// A dive costs less for each node than a jump, and goes on within this lower share of the gap.
constexpr double divingShareOfGap = 0.3;
/// How soon a thread that waits for a node notices a stop.
constexpr std::chrono::milliseconds waitBetweenLooks(20);

} // namespace

std::size_t Tree::Node::bytes() const {
    std::size_t total = bytesOfBareNode;
    if (lineage) {
        total += lineage->branches.size() * sizeof(Branch);
    }
    if (basis) {
        // Two children share it.
        total += basis->statuses.size() / 2;
    }
    return total;
}

Tree::Tree(Settings settings) : settings_(std::move(settings)) {
    put({});
}

std::int64_t Tree::solvedCount() const {
    const std::lock_guard lock(mutex_);
    return solvedCount_;
}

void Tree::put(Node node) {
    SWY_ASSERT(!std::isnan(node.bound));
    bytes_ += node.bytes();
    open_.insert(std::move(node));
}

double Tree::cutoff() const {
    const double best = std::min(settings_.incumbent(), givenUpAt_);
    return std::isfinite(best) ? best - tolerance * std::abs(best) : best;
}

void Tree::reportBound() {
    double least = open_.empty() ? infinity : open_.begin()->bound;
    if (!active_.empty()) {
        least = std::min(least, *active_.begin());
    }
    // What was cut off is only known to cost at least the cutoff, so open nodes above it prove no more than that. The
    // cutoff meets the incumbent within the gap that counts as proven. No other code may limit a bound by a plan.
    settings_.onBound(least >= cutoff() ? std::min(settings_.incumbent(), givenUpAt_) : least);
}

std::optional<Tree::Node> Tree::take(std::unique_lock<std::mutex>& lock) {
    while (!settings_.shouldStop() && !hasFailed_) {
        for (const double limit = cutoff(); !open_.empty() && open_.rbegin()->bound >= limit;) {
            bytes_ -= open_.extract(std::prev(open_.end())).value().bytes();
        }
        if (!open_.empty()) {
            const auto chosen =
                bytes_ < settings_.memoryLimit
                    ? open_.begin()
                    : std::max_element(open_.begin(), open_.end(),
                                       [](const Node& one, const Node& other) { return one.depth < other.depth; });
            bytes_ -= chosen->bytes();
            return std::move(open_.extract(chosen).value());
        }
        SWY_ASSERT(bytes_ == 0);
        if (active_.empty()) {
            reportBound();
            break;
        }
        changed_.wait_for(lock, waitBetweenLooks);
    }
    return std::nullopt;
}

std::optional<Tree::Node> Tree::expand(const Node& node, NodeOutcome outcome, NodeSolver& solver) {
    const double bound = std::max(node.bound, outcome.bound);
    if (bound >= cutoff()) {
        return std::nullopt;
    }
    if (outcome.children.empty() && settings_.shouldStop()) {
        Node unfinished = node;
        unfinished.bound = bound;
        put(std::move(unfinished));
        return std::nullopt;
    }
    if (outcome.children.empty()) {
        givenUpAt_ = bound;
        return std::nullopt;
    }

    const bool hasRoom = bytes_ < settings_.memoryLimit;
    const double least = open_.empty() ? bound : open_.begin()->bound;
    const bool dives = !hasRoom || std::isinf(cutoff()) || bound <= least + divingShareOfGap * (cutoff() - least);
    const auto basis = hasRoom ? std::make_shared<const Basis>(solver.programme().basis()) : nullptr;

    std::optional<Node> next;
    for (std::vector<Branch>& branches : outcome.children) {
        Node child{bound,           node.depth + 1,
                   ++createdCount_, std::make_shared<const Lineage>(Lineage{node.lineage, std::move(branches)}),
                   basis,           &solver};
        if (dives && !next) {
            child.basis.reset();
            next = std::move(child);
        } else {
            put(std::move(child));
        }
    }
    return next;
}

bool Tree::work(NodeSolver& solver, std::int64_t nodeLimit) {
    std::unique_lock lock(mutex_);
    std::optional<Node> node;
    for (; nodeLimit > 0 && !settings_.shouldStop() && !hasFailed_; --nodeLimit) {
        if (!node) {
            node = take(lock);
        }
        if (!node) {
            break;
        }

        const auto active = active_.insert(node->bound);
        reportBound();
        Subproblem subproblem{{}, node->bound, cutoff()};
        for (const Lineage* lineage = node->lineage.get(); lineage != nullptr; lineage = lineage->parent.get()) {
            subproblem.branches.insert(subproblem.branches.end(), lineage->branches.rbegin(), lineage->branches.rend());
        }
        std::reverse(subproblem.branches.begin(), subproblem.branches.end());

        lock.unlock();
        NodeOutcome outcome;
        try {
            if (node->basis && node->owner == &solver) {
                solver.programme().setBasis(*node->basis);
            }
            outcome = solver.solve(subproblem);
        } catch (...) {
            // The other threads would wait for this node for ever.
            lock.lock();
            hasFailed_ = true;
            throw;
        }

        lock.lock();
        ++solvedCount_;
        active_.erase(active);
        node = expand(*node, std::move(outcome), solver);
        changed_.notify_all();
    }

    if (node) {
        put(std::move(*node));
    }
    reportBound();
    return !open_.empty() || !active_.empty();
}

} // namespace swy::lp
