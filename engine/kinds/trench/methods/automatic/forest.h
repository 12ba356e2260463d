#pragma once

#include "engine/graph/frontier.h"
#include "engine/kinds/trench/methods/shared/journal.h"
#include "engine/kinds/trench/methods/shared/network.h"

namespace swy::trench {

/// The trenches of a plan under search, with their cost, as a tree below the network's root. Every node in it has a
/// cable: it has a server, or leads to one. A *key* node has a server or a fork; the others only pass cables on.
///
/// Between `detach` and `hang`, one subtree *floats*: it keeps its own trenches and their cost, but has no way to the
/// root, and `has` is false for its nodes. All other nodes in the forest are *grounded*.
class Forest {
public:
    /// A state to roll back to.
    struct Mark {
        std::size_t journal = 0;
        double cost = 0;
    };

    /// A node whose way to its primary has changed.
    struct Change {
        int node = 0;
        bool isNearer = false;
    };

    explicit Forest(const Network& network);

    /// Takes the feeds that lead to `servers`, into a forest that is empty.
    void load(const std::vector<int>& feeds, const std::vector<int>& servers);

    [[nodiscard]] double cost() const { return cost_; }
    /// The nodes visited so far.
    [[nodiscard]] double effort() const { return static_cast<double>(visitCount_); }
    [[nodiscard]] std::vector<int> feeds() const;
    /// The arc into it, or `none`.
    [[nodiscard]] int feed(int node) const { return nodes_[node].feed; }
    [[nodiscard]] int parent(int node) const { return network_.arcs()[feed(node)].from; }
    /// Whether it is grounded.
    [[nodiscard]] bool has(int node) const { return nodes_[node].isGrounded; }
    [[nodiscard]] bool hasServer(int node) const { return nodes_[node].hasServer; }
    [[nodiscard]] bool isPrimary(int node) const { return has(node) && parent(node) == network_.root(); }
    [[nodiscard]] int primaryOf(int node) const;
    /// The servers in its subtree, its own included.
    [[nodiscard]] int cables(int node) const { return nodes_[node].cables; }
    /// The cost of one cable to it.
    [[nodiscard]] double depth(int node) const { return nodes_[node].depth; }
    /// The first key node from here down.
    [[nodiscard]] int keyBelow(int node) const;
    /// Its cables from the primary, and the trenches up to the next key node: what `detach` saves at a key node.
    [[nodiscard]] double attachmentCost(int node) const;

    /// Lets the subtree of the first key node from `node` down float, and returns that node. The trenches above it that
    /// nothing else needs are removed.
    int detach(int node);
    /// Joins the floating subtree to the rest by its cheapest path from any of its nodes, if that adds less than
    /// `budget`.
    bool hang(int top, double budget = unlimited, int barredArc = none);
    /// Joins it by an arc into its top, and from that arc's tail by the cheapest path. After a failure the forest must
    /// be rolled back.
    bool hangBy(int arc);

    /// What a server would add; infinite from `budget` on.
    [[nodiscard]] double serverCost(int node, double budget);
    /// Connects it by the cheapest path, and returns whether there is one.
    bool addServer(int node);
    void removeServer(int node);
    /// It gets a server too.
    void makePrimary(int node);

    /// A roll-back does not take them back.
    [[nodiscard]] const std::vector<Change>& changes() const { return changes_; }
    void forgetChanges() { changes_.clear(); }

    [[nodiscard]] Mark mark() { return {nodes_.mark(), cost_}; }
    void rollBack(const Mark& to);
    void commit() { nodes_.commit(); }

    /// Whether nothing floats, and cables, depths and cost agree with a recomputation; for assertions.
    [[nodiscard]] bool isSound() const;

private:
    struct Node {
        double depth = unlimited;
        int feed = none;
        // The children of a node are a doubly linked list.
        int firstChild = none;
        int next = none;
        int previous = none;

        int cables = 0;
        bool hasServer = false;
        bool isGrounded = false;
    };

    /// Of a node in a path search, which runs against the arcs, from the floating subtree to the rest.
    struct Label {
        double cost = 0;
        /// Towards the floating subtree.
        int arc = none;
        /// The label is void unless this is the present search.
        std::uint64_t search = 0;
    };

    [[nodiscard]] bool isKey(int node) const;
    /// At the node and all above it, as far as feeds lead.
    void addCables(int node, int count);
    /// Makes the arc the feed of its head. Depths are left to `ground`.
    void link(int arc);
    void unlink(int node);
    /// Removes nodes from here upwards, for as long as they have no cable.
    void prune(int node);
    /// Makes it the top of the floating subtree, by reversing the arcs that lead to it.
    void turnTowards(int node);
    /// Parents come before their children, which are left out where `visit` returns false.
    template <class Visit>
    void forSubtree(int top, const Visit& visit);
    /// Renews the depths in a subtree that has got a way to the root, and notes the changes.
    void ground(int top);

    void beginSearch();
    void reach(int node, double cost, int arc);
    /// What the cables of the floating subtree cost more if they come through `node`, whose parent has its label.
    [[nodiscard]] double turningCost(int node, int cableCount) const;
    /// From the nodes reached, backwards through free ones. Returns the arc out of the forest and lowers `budget`.
    [[nodiscard]] int searchPath(int cableCount, double& budget, int barredArc);
    /// Digs the path that the last search found from the arc `first` on, at the `addedCost` that it found for it.
    void dig(int first, double addedCost);
    /// Searches from the nodes reached and digs; returns whether there is a path that adds less than `budget`.
    bool connect(int cableCount, double budget, int barredArc);

    const Network& network_;
    Journal<Node> nodes_;
    /// A running total, which `link`, `unlink` and `addCables` keep.
    double cost_ = 0;
    std::int64_t visitCount_ = 0;
    std::vector<Change> changes_;

    // The path search.
    std::vector<Label> labels_;
    std::uint64_t search_ = 0;
    graph::Frontier frontier_;

    // Kept only for their memory.
    std::vector<int> stack_;
    std::vector<int> path_;
};

} // namespace swy::trench
