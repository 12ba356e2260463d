#pragma once

#include "engine/kinds/ovsf/code_tree.h"

#include <array>
#include <vector>

namespace swy::ovsf {

/// The one-step problem. Only codes below the highest new level need move, each into a subtree that is emptied for it.
/// So the task is to empty subtrees with the fewest codes in all, such that on every level enough nodes under no code
/// are then empty: as many as the new codes cover there. What was evicted then always fits.
struct ClearingProblem {
    /// A node under no code, unless it lies inside a gap tree.
    struct Node {
        int treeNode = 0;
        int level = 0;
        int codes = 0;
        /// No pinned code lies below it.
        bool isClearable = false;
        /// -1 for a child that is a code, or where the node is a gap tree.
        std::array<int, 2> children{-1, -1};

        [[nodiscard]] bool isGap() const { return codes == 0; }
        /// A gap tree stands for all nodes in it, and any other node only for itself.
        [[nodiscard]] int lowestSuppliedLevel() const { return isGap() ? 0 : level; }
    };

    /// `newCodes` counts the new codes on each level; they must fit by load.
    ClearingProblem(const CodeTree& tree, const std::vector<int>& newCodes);

    /// For one new code.
    ClearingProblem(const CodeTree& tree, int level);

    /// The moves that it takes to empty these disjoint subtrees.
    [[nodiscard]] int codesIn(const std::vector<int>& subtrees) const;

    /// The highest level of a new code.
    int top = 0;
    /// The empty nodes needed on each level up to `top`.
    std::vector<int> demands;
    /// Children come before their parents.
    std::vector<Node> nodes;
    /// The nodes on level `top`.
    std::vector<int> roots;
};

/// Disjoint subtrees to empty, as indices into ClearingProblem::nodes.
struct Clearing {
    std::vector<int> nodes{};
    int moves = 0;
};

} // namespace swy::ovsf
