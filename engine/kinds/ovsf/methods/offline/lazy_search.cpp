#include "engine/kinds/ovsf/methods/offline/lazy_search.h"

#include "engine/kinds/ovsf/code_tree.h"

#include <algorithm>
#include <map>
#include <unordered_map>

namespace swy::ovsf {
namespace {

/// The search recurses once for each epoch and move.
constexpr std::size_t mostEpochs = 2000;
constexpr std::size_t mostShapes = 4'000'000;

std::uint64_t keyOf(int first, int second) {
    return static_cast<std::uint64_t>(first) << 32U | static_cast<std::uint32_t>(second);
}

class LazySearch {
public:
    LazySearch(const Lifetimes& lifetimes, std::int64_t mostNodes, const std::function<bool()>& shouldStop)
        : lifetimes_(lifetimes), lives_(lifetimes.calls), nodesLeft_(mostNodes), shouldStop_(shouldStop),
          tree_(lifetimes.height), shapes_(2 << lifetimes.height), nodeOfCall_(lives_.size()),
          endingAt_(lifetimes.inserted.size() + 1) {
        std::map<std::pair<int, bool>, int> labelOf;
        for (int call = 0; call < std::ssize(lives_); ++call) {
            const Lifetime& life = lives_[call];
            labels_.push_back(labelOf.try_emplace({life.to, life.pinnedIndex >= 0}, labelOf.size() + 1).first->second);
            // A place that a later call is locked to is like no other.
            mayMirror_ = mayMirror_ && (life.pinnedIndex < 0 || life.startIndex >= 0);
        }
        shapeCount_ = static_cast<int>(labelOf.size());
        for (int call = 0; call < std::ssize(lives_); ++call) {
            if (const Lifetime& life = lives_[call]; life.from < life.to) {
                endingAt_[life.to].push_back(call);
                if (life.startIndex >= 0) {
                    put(call, tree_.nodeOf({life.level, life.startIndex}));
                    path_.push_back({call, {0, life.startIndex}});
                }
            }
        }
    }

    SearchResult run(int mostMoves) {
        if (!solveFrom(0, mostMoves)) {
            return {nodesLeft_ < 0 ? SearchResult::Answer::Unknown : SearchResult::Answer::None, {}, deepestEpoch_};
        }
        Routes routes(lives_.size());
        for (const auto& [call, stay] : path_) {
            routes[call].push_back(stay);
        }
        return {SearchResult::Answer::Found, std::move(routes)};
    }

private:
    /// Equal subtrees get equal numbers, and an empty one 0. A code's is its label.
    void reshape(int node, int shape) {
        for (shapes_[node] = shape; (node /= 2) >= CodeTree::root;) {
            const int left = shapes_[2 * node];
            const int right = shapes_[2 * node + 1];
            if (left == 0 && right == 0) {
                shapes_[node] = 0;
            } else {
                const auto [known, isNew] = shapeOfPair_.try_emplace(
                    mayMirror_ && right < left ? keyOf(right, left) : keyOf(left, right), shapeCount_ + 1);
                shapeCount_ += isNew ? 1 : 0;
                shapes_[node] = known->second;
            }
        }
    }

    void put(int call, int node) {
        tree_.put(nodeOfCall_[call] = node, call, lives_[call].pinnedIndex >= 0);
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
            failedWith_[state] = moves;
        }
        restore(ended);
        return false;
    }

    /// Nodes of the call's level with the number of codes that block each, unless a pin does or those are too many.
    void collectTargets(int node, int blockersAbove, const Lifetime& life, int moves,
                        std::vector<std::pair<int, int>>& targets) const {
        const CodeTree::Node& content = tree_[node];
        const int blockers = blockersAbove + (content.call != CodeTree::none ? 1 : 0);
        if (blockers > moves || (content.call != CodeTree::none && content.pins > 0)) {
            return;
        }
        if (tree_.levelOf(node) > life.level) {
            collectTargets(2 * node, blockers, life, moves, targets);
            if (!mayMirror_ || shapes_[2 * node] != shapes_[2 * node + 1]) {
                collectTargets(2 * node + 1, blockers, life, moves, targets);
            }
        } else if (const int all = blockersAbove + content.codes;
                   content.pins == 0 && all <= moves &&
                   (life.pinnedIndex < 0 || life.pinnedIndex == tree_.indexOf(node))) {
            targets.emplace_back(all, node);
        }
    }

    bool placeAll(std::vector<int> waiting, int epoch, int moves) {
        if (waiting.empty()) {
            return solveFrom(epoch + 1, moves);
        }
        // Without mirroring, one node of the search may list a whole level.
        if (--nodesLeft_ < 0 || heldTargets_ > mostShapes ||
            ((nodesLeft_ % 1024 == 0 || !mayMirror_) && (shouldStop_() || shapeOfPair_.size() > mostShapes))) {
            nodesLeft_ = -1;
            return false;
        }
        const auto highest = std::max_element(waiting.begin(), waiting.end(), [this](int one, int other) {
            return lives_[one].level < lives_[other].level;
        });
        const int call = *highest;
        waiting.erase(highest);
        std::vector<std::pair<int, int>> targets;
        collectTargets(CodeTree::root, 0, lives_[call], moves, targets);
        std::sort(targets.begin(), targets.end());
        heldTargets_ += targets.size();
        for (const auto& [cost, node] : targets) {
            std::vector<int> next;
            tree_.collectBlockers(node, next);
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
    bool mayMirror_ = true;
    std::size_t heldTargets_ = 0;
    /// Calls that end together are alike.
    std::vector<int> labels_;
    std::vector<int> shapes_;
    int shapeCount_ = 0;
    std::unordered_map<std::uint64_t, int> shapeOfPair_;
    /// By epoch and shape, the most moves that were not enough.
    std::unordered_map<std::uint64_t, int> failedWith_;
    std::vector<int> nodeOfCall_;
    std::vector<std::vector<int>> endingAt_;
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
