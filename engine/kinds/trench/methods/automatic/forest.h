#pragma once

#include "engine/graph/frontier.h"
#include "engine/kinds/trench/methods/shared/journal.h"
#include "engine/kinds/trench/methods/shared/network.h"

namespace swy::trench {

/// The trenches of a plan under search, with their cost. Every node in it has a cable. Between `detach` and `hang`, one
/// subtree floats.
class Forest {
public:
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
    [[nodiscard]] int feed(int node) const { return nodes_[node].feed; }
    [[nodiscard]] int parent(int node) const { return network_.arcs()[feed(node)].from; }
    [[nodiscard]] bool has(int node) const { return nodes_[node].isGrounded; }
    [[nodiscard]] bool isPrimary(int node) const { return has(node) && parent(node) == network_.root(); }
    [[nodiscard]] int primaryOf(int node) const;
    [[nodiscard]] int cables(int node) const { return nodes_[node].cables; }
    /// The cost of one cable to it.
    [[nodiscard]] double depth(int node) const { return nodes_[node].depth; }
    /// The first node from here down that has a server or a fork.
    [[nodiscard]] int keyBelow(int node) const;
    /// What `detach` would save.
    [[nodiscard]] double attachmentCost(int node) const;

    /// Removes the trenches above `node` that nothing else needs. Returns the top of what floats.
    int detach(int node);
    /// Joins the floating subtree to the rest by its cheapest path from any of its nodes, if that adds less than
    /// `budget`.
    bool hang(int top, double budget = unlimited, int barredArc = none);
    /// Joins it by an arc into its top, and from that arc's tail by the cheapest path.
    bool hangBy(int arc);

    /// What a server would add; infinite from `budget` on.
    [[nodiscard]] double serverCost(int node, double budget);
    bool addServer(int node);
    void removeServer(int node);
    /// It gets a server too.
    void makePrimary(int node);

    [[nodiscard]] std::vector<Change>& changes() { return changes_; }

    [[nodiscard]] Mark mark() { return {nodes_.mark(), cost_}; }
    void rollBack(const Mark& to);
    void commit() { nodes_.commit(); }

private:
    struct Node {
        double depth = unlimited;
        int feed = none;
        int firstChild = none;
        int next = none;
        int previous = none;
        int cables = 0;
        bool hasServer = false;
        bool isGrounded = false;
    };

    struct Label {
        double cost = 0;
        /// Towards the floating subtree.
        int arc = none;
        std::uint64_t search = 0;
    };

    [[nodiscard]] bool isKey(int node) const;
    void addCables(int node, int count);
    void link(int arc);
    void unlink(int node);
    /// Upwards, for as long as nodes have no cable.
    void prune(int node);
    void turnTowards(int node);
    template <class Visit>
    void forSubtree(int top, const Visit& visit);
    void ground(int top);

    void beginSearch();
    void reach(int node, double cost, int arc);
    /// From the nodes reached, backwards through free ones. Returns the arc out of the forest and lowers `budget`.
    [[nodiscard]] int searchPath(int cableCount, double& budget, int barredArc);

    /// Digs the path that the last search found, unless `first` is `none`.
    bool follow(int first);

    const Network& network_;
    Journal<Node> nodes_;
    double cost_ = 0;
    std::int64_t visitCount_ = 0;
    std::vector<Change> changes_;
    std::vector<Label> labels_;
    std::uint64_t search_ = 0;
    graph::Frontier frontier_;
    std::vector<int> stack_;
    std::vector<int> path_;
};

} // namespace swy::trench
