#include "engine/kinds/ovsf/methods/offline/lazy_search.h"

#include "engine/core/assertion.h"
#include "engine/kinds/ovsf/code_tree.h"

#include <algorithm>
#include <map>
#include <unordered_map>

namespace swy::ovsf {
namespace {

/// The search recurses once for each epoch and move.
constexpr std::size_t mostEpochs = 2000;
/// Limits the memory for shapes, and for the targets listed along the search's path.
constexpr std::size_t mostShapes = 4'000'000;
/// Trades the time spent on the clock against the delay after a stop.
constexpr int nodesBetweenStopTests = 1024;

std::uint64_t keyOf(int first, int second) {
    return static_cast<std::uint64_t>(first) << 32U | static_cast<std::uint32_t>(second);
}

/// Depth first over the epochs. The new call takes a node and evicts what blocks it, and the evicted do the same, at
/// one move each. What can follow depends only on the epoch and the tree's shape, so failures are remembered by those.
class LazySearch {
public:
    LazySearch(const Lifetimes& lifetimes, std::int64_t mostNodes, const std::function<bool()>& shouldStop)
        : lifetimes_(lifetimes), lives_(lifetimes.calls), nodesLeft_(mostNodes), shouldStop_(shouldStop),
          tree_(lifetimes.height), shapes_(2 << lifetimes.height), nodeOfCall_(lives_.size()),
          endingAt_(lifetimes.inserted.size() + 1) {
        labelCalls();

        for (int call = 0; call < std::ssize(lives_); ++call) {
            if (const Lifetime& life = lives_[call]; life.from < life.to) {
                endingAt_[life.to].push_back(call);
                if (life.isStarting()) {
                    put(call, tree_.nodeOf({life.level, life.startIndex}));
                    path_.push_back({call, {0, life.startIndex}});
                }
            }
        }
    }

    SearchResult run(int mostMoves) {
        if (!solveFrom(0, mostMoves)) {
            const auto answer = nodesLeft_ < 0 ? SearchResult::Answer::Unknown : SearchResult::Answer::None;
            return {answer, {}, deepestEpoch_};
        }

        Routes routes(lives_.size());
        for (const auto& [call, stay] : path_) {
            routes[call].push_back(stay);
        }
        return {SearchResult::Answer::Found, std::move(routes)};
    }

private:
    /// The number of codes that block a node, and the node.
    using Target = std::pair<int, int>;

    void labelCalls() {
        std::map<std::pair<int, bool>, int> labelOf;
        for (const Lifetime& life : lives_) {
            labels_.push_back(labelOf.try_emplace({life.to, life.isPinned()}, labelOf.size() + 1).first->second);
            // A place that a later call is locked to is like no other.
            if (life.isPinned() && !life.isStarting()) {
                mayMirror_ = false;
            }
        }
        shapeCount_ = static_cast<int>(labelOf.size());
    }

    /// Equal subtrees get equal numbers, and an empty one 0. A code's is its label.
    int shapeAbove(int left, int right) {
        if (left == 0 && right == 0) {
            return 0;
        }
        if (mayMirror_ && right < left) {
            std::swap(left, right);
        }

        const auto [known, isNew] = shapeOfPair_.try_emplace(keyOf(left, right), shapeCount_ + 1);
        if (isNew) {
            ++shapeCount_;
        }
        return known->second;
    }

    void reshape(int node, int shape) {
        shapes_[node] = shape;
        for (int above = node / 2; above >= CodeTree::root; above /= 2) {
            shapes_[above] = shapeAbove(shapes_[2 * above], shapes_[2 * above + 1]);
        }
    }

    void put(int call, int node) {
        nodeOfCall_[call] = node;
        tree_.put(node, call, lives_[call].isPinned());
        reshape(node, labels_[call]);
    }

    /// Returns what `restore` needs.
    std::vector<Placement> lift(const std::vector<int>& calls) {
        std::vector<Placement> lifted;
        for (const int call : calls) {
            lifted.push_back({call, nodeOfCall_[call]});
            tree_.remove(nodeOfCall_[call]);
            reshape(nodeOfCall_[call], 0);
        }
        return lifted;
    }

    void restore(const std::vector<Placement>& lifted) {
        for (const auto& [call, node] : lifted) {
            put(call, node);
        }
    }

    /// Whether the epochs from this one on can be served with so many moves. If so, `path_` says how.
    bool solveFrom(int epoch, int moves) {
        if (epoch == std::ssize(lifetimes_.inserted)) {
            return true;
        }
        deepestEpoch_ = std::max(deepestEpoch_, epoch);
        const std::vector<Placement> ended = lift(endingAt_[epoch]);

        const std::uint64_t state = keyOf(epoch, shapes_[CodeTree::root]);
        if (const auto failed = failedWith_.find(state); failed == failedWith_.end() || failed->second < moves) {
            if (placeAll({lifetimes_.inserted[epoch]}, epoch, moves)) {
                return true;
            }
            if (nodesLeft_ < 0) {
                // A search that gives up leaves its codes in the tree, so the ended calls may not fit back.
                return false;
            }
            failedWith_[state] = moves;
        }

        restore(ended);
        return false;
    }

    /// Nodes of the call's level with the number of codes that block each, unless a pin does or those are too many.
    void collectTargets(int node, int blockersAbove, const Lifetime& life, int moves,
                        std::vector<Target>& targets) const {
        const CodeTree::Node& content = tree_[node];
        const bool isCode = content.call != CodeTree::none;
        const int blockers = isCode ? blockersAbove + 1 : blockersAbove;
        if (blockers > moves || (isCode && content.pins > 0)) {
            return;
        }

        if (tree_.levelOf(node) > life.level) {
            collectTargets(2 * node, blockers, life, moves, targets);
            if (!mayMirror_ || shapes_[2 * node] != shapes_[2 * node + 1]) {
                collectTargets(2 * node + 1, blockers, life, moves, targets);
            }
            return;
        }

        const int all = blockersAbove + content.codes;
        const bool keepsLock = !life.isPinned() || life.pinnedIndex == tree_.indexOf(node);
        if (content.pins == 0 && all <= moves && keepsLock) {
            targets.emplace_back(all, node);
        }
    }

    [[nodiscard]] bool mustGiveUp() const {
        if (nodesLeft_ < 0 || heldTargets_ > mostShapes) {
            return true;
        }
        // Without mirroring, one node of the search may list a whole level.
        const bool isTestDue = nodesLeft_ % nodesBetweenStopTests == 0 || !mayMirror_;
        return isTestDue && (shouldStop_() || shapeOfPair_.size() > mostShapes);
    }

    /// Places the waiting calls, the highest first and each on its cheapest targets first, and goes on to the next
    /// epoch.
    bool placeAll(std::vector<int> waiting, int epoch, int moves) {
        if (waiting.empty()) {
            return solveFrom(epoch + 1, moves);
        }

        --nodesLeft_;
        if (mustGiveUp()) {
            nodesLeft_ = -1;
            return false;
        }

        const auto highest = std::max_element(waiting.begin(), waiting.end(), [this](int one, int other) {
            return lives_[one].level < lives_[other].level;
        });
        const int call = *highest;
        waiting.erase(highest);

        std::vector<Target> targets;
        collectTargets(CodeTree::root, 0, lives_[call], moves, targets);
        std::sort(targets.begin(), targets.end());
        heldTargets_ += targets.size();

        for (const auto& [cost, node] : targets) {
            std::vector<int> next;
            tree_.collectBlockers(node, next);
            SWY_ASSERT(std::ssize(next) == cost);
            const std::vector<Placement> evicted = lift(next);
            put(call, node);
            path_.push_back({call, {epoch, tree_.indexOf(node)}});
            next.insert(next.end(), waiting.begin(), waiting.end());
            if (placeAll(std::move(next), epoch, moves - cost)) {
                return true;
            }
            if (nodesLeft_ < 0) {
                // The tree is of no more use.
                return false;
            }

            path_.pop_back();
            lift({call});
            restore(evicted);
        }
        heldTargets_ -= targets.size();
        return false;
    }

    const Lifetimes& lifetimes_;
    const std::vector<Lifetime>& lives_;
    /// Below 0 once the search has been given up.
    std::int64_t nodesLeft_;
    const std::function<bool()>& shouldStop_;
    CodeTree tree_;
    /// Whether a subtree and its mirror image are as good as each other.
    bool mayMirror_ = true;
    /// Listed by all levels of the recursion together.
    std::size_t heldTargets_ = 0;
    /// Calls that end together are alike.
    std::vector<int> labels_;
    /// For each node of the tree.
    std::vector<int> shapes_;
    int shapeCount_ = 0;
    std::unordered_map<std::uint64_t, int> shapeOfPair_;
    /// By epoch and shape, the most moves that were not enough.
    std::unordered_map<std::uint64_t, int> failedWith_;
    std::vector<int> nodeOfCall_;
    /// For each epoch, the calls that are gone by then.
    std::vector<std::vector<int>> endingAt_;
    /// The placements that led here, as calls and their stays.
    std::vector<std::pair<int, Stay>> path_;
    int deepestEpoch_ = 0;
};

} // namespace

SearchResult searchLazily(const Lifetimes& lifetimes, int mostMoves, std::int64_t mostNodes,
                          const std::function<bool()>& shouldStop) {
    if (lifetimes.inserted.size() + mostMoves > mostEpochs) {
        return {};
    }
    return LazySearch(lifetimes, mostNodes, shouldStop).run(mostMoves);
}

} // namespace swy::ovsf
