#include "engine/core/assertion.h"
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

        // The sibling's codes keep their places within it.
        const int sibling = emptied ^ 1;
        moving.clear();
        tree.collectBlockers(sibling, moving);
        for (const int call : moving) {
            const int node = cell.nodeOf(call);
            cell.force(call, node + (target - sibling) * (1 << (level - tree.levelOf(node))));
        }
    }
}

} // namespace

// With one gap tree on a level at most, the smaller ones together hold less than a code of the next level. So a call
// that fits by load finds a free node, and taking the tightest keeps the invariant. Only releases cause moves.
Assignment serveGap(const Scenario& scenario) {
    // Only its refusal of unsuitable locks is needed.
    static_cast<void>(UnreservedSpace(scenario, "gap"));

    Cell cell(scenario);
    std::vector<int> moving;
    mergeGaps(cell, moving);

    return cell.recorder().serve(
        [&](int call) {
            cell.force(call, cell.tree().tightestFree(scenario.calls[call].level));
            SWY_ASSERT(cell.tree()[CodeTree::root].repeatedGaps == 0);
        },
        [&](int call) {
            cell.lift(call);
            mergeGaps(cell, moving);
        });
}

} // namespace swy::ovsf
