#include "engine/kinds/ovsf/code_tree.h"

#include "engine/core/assertion.h"

#include <algorithm>

namespace swy::ovsf {

CodeTree::CodeTree(int height) : height_(height), nodes_(2 << height) {
    for (int node = root; node < std::ssize(nodes_); ++node) {
        nodes_[node].gaps = 1U << levelOf(node);
    }
}

void CodeTree::put(int node, int call, bool isPinned, int death) {
    SWY_ASSERT(nodes_[node].codes == 0);
    nodes_[node] = {call, 1, isPinned ? 1 : 0, 1 << levelOf(node), death};
    update(node);
}

void CodeTree::remove(int node) {
    SWY_ASSERT(nodes_[node].call != none);
    nodes_[node] = {.gaps = 1U << levelOf(node)};
    update(node);
}

void CodeTree::update(int node) {
    std::uint32_t levelBit = 2U << levelOf(node);
    for (int above = node / 2; above >= root; above /= 2, levelBit *= 2) {
        SWY_ASSERT(nodes_[above].call == none);
        const Node& left = nodes_[2 * above];
        const Node& right = nodes_[2 * above + 1];
        const int codes = left.codes + right.codes;

        // Two empty halves make one gap tree.
        const std::uint32_t gaps = codes == 0 ? levelBit : left.gaps | right.gaps;
        const std::uint32_t repeatedGaps =
            codes == 0 ? 0 : left.repeatedGaps | right.repeatedGaps | (left.gaps & right.gaps);
        nodes_[above] = {none,
                         codes,
                         left.pins + right.pins,
                         left.load + right.load,
                         std::max(left.lastDeath, right.lastDeath),
                         gaps,
                         repeatedGaps};
    }
}

void CodeTree::collectBlockers(int node, std::vector<int>& calls) const {
    for (int above = node; above >= root; above /= 2) {
        if (nodes_[above].call != none) {
            calls.push_back(nodes_[above].call);
            return;
        }
    }

    const auto descend = [&](const auto& self, int below) -> void {
        if (nodes_[below].call != none) {
            calls.push_back(nodes_[below].call);
        } else if (nodes_[below].codes > 0) {
            self(self, 2 * below);
            self(self, 2 * below + 1);
        }
    };
    descend(descend, node);
}

int CodeTree::leftmostIn(std::uint32_t levels, int level) const {
    if ((nodes_[root].gaps & levels) == 0) {
        return none;
    }

    int node = root;
    while (nodes_[node].codes > 0) {
        const bool isInLeftHalf = (nodes_[2 * node].gaps & levels) != 0;
        node = isInLeftHalf ? 2 * node : 2 * node + 1;
    }
    return node << (levelOf(node) - level);
}

int CodeTree::leftmostFree(int level) const {
    return leftmostIn(~0U << level, level);
}

int CodeTree::tightestFree(int level) const {
    const std::uint32_t fitting = nodes_[root].gaps & (~0U << level);
    const std::uint32_t lowestFitting = fitting & (0 - fitting);
    return leftmostIn(lowestFitting, level);
}

int CodeTree::gapOn(int level, bool isLast) const {
    SWY_ASSERT((nodes_[root].gaps >> level & 1U) != 0);
    int node = root;
    while (nodes_[node].codes > 0) {
        const int preferred = 2 * node + (isLast ? 1 : 0);
        node = (nodes_[preferred].gaps >> level & 1U) != 0 ? preferred : preferred ^ 1;
    }
    return node;
}

std::vector<int> CodeTree::clearableNodes(int level) const {
    std::vector<int> found;
    const auto descend = [&](const auto& self, int node, int nodeLevel) -> void {
        if (nodes_[node].call != none) {
            return;
        }
        if (nodeLevel > level) {
            self(self, 2 * node, nodeLevel - 1);
            self(self, 2 * node + 1, nodeLevel - 1);
        } else if (nodes_[node].pins == 0) {
            found.push_back(node);
        }
    };

    descend(descend, root, height_);
    return found;
}

} // namespace swy::ovsf
