#include "engine/kinds/ovsf/methods/shared/clearing.h"

namespace swy::ovsf {
namespace {

using Node = ClearingProblem::Node;

/// Appends the subtree's nodes, children first. Returns the index of its root, or -1 if that is a code.
int addSubtree(const CodeTree& tree, int treeNode, std::vector<Node>& nodes) {
    const CodeTree::Node& content = tree[treeNode];
    if (content.call != CodeTree::none) {
        return -1;
    }

    Node node{treeNode, tree.levelOf(treeNode), content.codes, content.pins == 0};
    if (content.codes > 0) {
        node.children = {addSubtree(tree, 2 * treeNode, nodes), addSubtree(tree, 2 * treeNode + 1, nodes)};
    }
    nodes.push_back(node);
    return static_cast<int>(nodes.size()) - 1;
}

std::vector<int> oneCodeOn(int level) {
    std::vector<int> counts(level + 1);
    counts.back() = 1;
    return counts;
}

} // namespace

ClearingProblem::ClearingProblem(const CodeTree& tree, const std::vector<int>& newCodes) {
    for (int level = 0; level < std::ssize(newCodes); ++level) {
        if (newCodes[level] > 0) {
            top = level;
        }
    }

    // A level needs a node for each of its new codes, and two under each that the level above needs.
    demands.resize(top + 1);
    demands[top] = newCodes[top];
    for (int level = top - 1; level >= 0; --level) {
        demands[level] = newCodes[level] + 2 * demands[level + 1];
    }

    const auto descend = [&](const auto& self, int treeNode) -> void {
        if (tree[treeNode].call != CodeTree::none) {
            return;
        }
        if (tree.levelOf(treeNode) > top) {
            self(self, 2 * treeNode);
            self(self, 2 * treeNode + 1);
        } else {
            roots.push_back(addSubtree(tree, treeNode, nodes));
        }
    };
    descend(descend, CodeTree::root);
}

ClearingProblem::ClearingProblem(const CodeTree& tree, int level) : ClearingProblem(tree, oneCodeOn(level)) {}

int ClearingProblem::codesIn(const std::vector<int>& subtrees) const {
    int codes = 0;
    for (const int index : subtrees) {
        codes += nodes[index].codes;
    }
    return codes;
}

} // namespace swy::ovsf
