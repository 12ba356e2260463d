#include "engine/kinds/ovsf/code_tree.h"

#include <algorithm>

namespace swy::ovsf {

CodeTree::CodeTree(int height) : height_(height), nodes_(2 << height) {
    for (int node = root; node < std::ssize(nodes_); ++node) {
        nodes_[node].gaps = 1U << levelOf(node);
    }
}

void CodeTree::put(int node, int call, bool isPinned, int death) {
    nodes_[node] = {call, 1, isPinned ? 1 : 0, 1 << levelOf(node), death};
    update(node);
}

void CodeTree::remove(int node) {
    nodes_[node] = {.gaps = 1U << levelOf(node)};
    update(node);
}

void CodeTree::update(int node) {
    for (std::uint32_t bit = 2U << levelOf(node); (node /= 2) >= root; bit *= 2) {
        const Node& left = nodes_[2 * node];
        const Node& right = nodes_[2 * node + 1];
        const int codes = left.codes + right.codes;
        nodes_[node] = {none,
                        codes,
                        left.pins + right.pins,
                        left.load + right.load,
                        std::max(left.lastDeath, right.lastDeath),
                        codes == 0 ? bit : left.gaps | right.gaps,
                        codes == 0 ? 0 : left.repeatedGaps | right.repeatedGaps | (left.gaps & right.gaps)};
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
        node = 2 * node + ((nodes_[2 * node].gaps & levels) != 0 ? 0 : 1);
    }
    return node << (levelOf(node) - level);
}

int CodeTree::leftmostFree(int level) const {
    return leftmostIn(~0U << level, level);
}

int CodeTree::tightestFree(int level) const {
    const std::uint32_t fitting = nodes_[root].gaps & (~0U << level);
    return leftmostIn(fitting & (0 - fitting), level);
}

int CodeTree::gapOn(int level, bool isLast) const {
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
