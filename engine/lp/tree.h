#pragma once

#include "engine/core/tolerance.h"
#include "engine/lp/linear_program.h"

#include <condition_variable>
#include <mutex>
#include <optional>
#include <set>

namespace swy::lp {

/// Confines a quantity to a range. Its key means something to the NodeSolver only, and need not be a column.
struct Branch {
    int key = 0;
    double lower = -infinity;
    double upper = infinity;
};

/// The problem at one node of the tree.
struct Subproblem {
    /// From the root down.
    std::vector<Branch> branches{};
    /// Known beforehand.
    double bound = -infinity;
    /// Solutions from this cost on are of no use.
    double cutoff = infinity;
};

struct NodeOutcome {
    /// For all solutions of the node; infinite if it has none.
    double bound = -infinity;
    /// Together they must hold every solution below the cutoff. The first is solved next. A node without children whose
    /// bound stays below the cutoff is given up, and limits the tree's bound from then on.
    std::vector<std::vector<Branch>> children{};
};

/// Solves nodes on one LP of its own, adding columns and cuts as it goes, and reports the solutions that it finds.
class NodeSolver {
public:
    virtual ~NodeSolver() = default;

    [[nodiscard]] virtual LinearProgram& programme() = 0;
    /// After a stop, it returns what bound it has.
    [[nodiscard]] virtual NodeOutcome solve(const Subproblem& node) = 0;
};

/// Branch and bound for any number of threads. Each dives while that is promising, and then takes the open node with
/// the least bound, from the basis of its parent if that thread solved it. Short of memory, it takes the deepest.
class Tree {
public:
    struct Settings {
        /// The cost of the best solution known.
        std::function<double()> incumbent;
        std::function<bool()> shouldStop;
        /// Gets bounds that hold for the whole tree, and never pass the incumbent; infinity if it has no solution.
        std::function<void(double)> onBound;
        std::size_t memoryLimit = std::size_t{400} << 20U;
    };

    /// A node this close to the incumbent, relatively, counts as meeting it.
    static constexpr double tolerance = provenGap / 2;

    explicit Tree(Settings settings);

    /// Takes part in the search until it ends or is stopped, or for `nodeLimit` nodes. Returns whether nodes are left.
    bool work(NodeSolver& solver, std::int64_t nodeLimit = std::numeric_limits<std::int64_t>::max());

    [[nodiscard]] std::int64_t solvedCount() const;

private:
    /// The branches of a node, shared with its descendants.
    struct Lineage {
        std::shared_ptr<const Lineage> parent;
        std::vector<Branch> branches;
    };

    struct Node {
        double bound = -infinity;
        int depth = 0;
        std::int64_t number = 0;
        std::shared_ptr<const Lineage> lineage{};
        std::shared_ptr<const Basis> basis{};
        const NodeSolver* owner = nullptr;

        bool operator<(const Node& other) const {
            return std::tuple(bound, -depth, number) < std::tuple(other.bound, -other.depth, other.number);
        }
        [[nodiscard]] std::size_t bytes() const;
    };

    [[nodiscard]] std::optional<Node> take(std::unique_lock<std::mutex>& lock);
    /// Returns the child to go on with.
    [[nodiscard]] std::optional<Node> expand(const Node& node, NodeOutcome outcome, NodeSolver& solver);
    void put(Node node);
    [[nodiscard]] double cutoff() const;
    void reportBound();

    Settings settings_;
    mutable std::mutex mutex_;
    std::condition_variable changed_;
    std::set<Node> open_;
    /// The bounds of the nodes that are being solved.
    std::multiset<double> active_;
    double givenUpAt_ = infinity;
    std::size_t bytes_ = 0;
    std::int64_t createdCount_ = 0;
    std::int64_t solvedCount_ = 0;
    bool hasFailed_ = false;
};

} // namespace swy::lp
