#pragma once

#include "engine/kinds/ovsf/scenario.h"

#include <bit>
#include <cstdint>

namespace swy::ovsf {

/// The codes in use at one moment. A gap tree is a subtree without codes, under no code, whose parent is no such thing.
/// Nodes are numbered as in a heap, from 1 at the root.
class CodeTree {
public:
    static constexpr int root = 1;
    static constexpr int none = -1;

    struct Node {
        /// The call whose code this is.
        int call = none;
        /// These are of the whole subtree.
        int codes = 0;
        int pins = 0;
        int load = 0;
        /// The latest of the deaths given for its codes.
        int lastDeath = 0;
        /// A bit for each level on which the subtree has a gap tree, and for each on which it has several.
        std::uint32_t gaps = 0;
        std::uint32_t repeatedGaps = 0;
    };

    explicit CodeTree(int height);

    [[nodiscard]] const Node& operator[](int node) const { return nodes_[node]; }
    [[nodiscard]] int nodeOf(Code code) const { return (1 << (height_ - code.level)) + code.index; }
    [[nodiscard]] int levelOf(int node) const {
        return height_ + 1 - static_cast<int>(std::bit_width(static_cast<unsigned>(node)));
    }
    [[nodiscard]] int indexOf(int node) const {
        return node - static_cast<int>(std::bit_floor(static_cast<unsigned>(node)));
    }

    /// `node` must not be blocked.
    void put(int node, int call, bool isPinned, int death = 0);
    void remove(int node);

    /// The calls whose codes block `node`: the one at or above it, or else all below it.
    void collectBlockers(int node, std::vector<int>& calls) const;

    // These give `none` if no node of the level is free.
    [[nodiscard]] int leftmostFree(int level) const;
    /// In the smallest gap tree that is large enough.
    [[nodiscard]] int tightestFree(int level) const;
    /// The root of the first or last gap tree on a level that has one.
    [[nodiscard]] int gapOn(int level, bool isLast) const;

    /// The nodes of `level` under no code and with no pin below, from the left.
    [[nodiscard]] std::vector<int> clearableNodes(int level) const;

private:
    /// The first node of `level` in the leftmost gap tree whose level has a bit in `levels`.
    [[nodiscard]] int leftmostIn(std::uint32_t levels, int level) const;
    /// Sums up the subtrees above a node that has changed.
    void update(int node);

    int height_;
    std::vector<Node> nodes_;
};

} // namespace swy::ovsf
