#include "engine/kinds/ovsf/methods/online.h"
#include "engine/kinds/ovsf/methods/shared/cell.h"
#include "engine/kinds/ovsf/methods/shared/unreserved_space.h"

namespace swy::ovsf {
namespace {

/// While two gap trees are on one level, moves the sibling of one into the other. Of the two siblings it takes the one
/// with fewer codes; packed reserved codes are in one of them at most.
void mergeGaps(Cell& cell, std::vector<int>& moving) {
    const CodeTree& tree = cell.tree();
    while (tree[CodeTree::root].repeatedGaps != 0) {
        const int level = std::countr_zero(tree[CodeTree::root].repeatedGaps);
        int target = tree.gapOn(level, false);
        int emptied = tree.gapOn(level, true);
        const auto effort = [&tree](int gap) { return std::pair(tree[gap ^ 1].pins, tree[gap ^ 1].codes); };
        if (effort(target) < effort(emptied)) {
            std::swap(target, emptied);
        }
        moving.clear();
        tree.collectBlockers(emptied ^ 1, moving);
        for (const int call : moving) {
            const int node = cell.nodeOf(call);
            cell.force(call, node + (target - (emptied ^ 1)) * (1 << (level - tree.levelOf(node))));
        }
    }
}

} // namespace

Assignment serveGap(const Scenario& scenario) {
    static_cast<void>(UnreservedSpace(scenario, "gap"));
    Cell cell(scenario);
    std::vector<int> moving;
    mergeGaps(cell, moving);
    return cell.recorder().serve(
        [&](int call) { cell.force(call, cell.tree().tightestFree(scenario.calls[call].level)); },
        [&](int call) {
            cell.lift(call);
            mergeGaps(cell, moving);
        });
}

} // namespace swy::ovsf
