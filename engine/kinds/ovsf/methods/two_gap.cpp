#include "engine/core/assertion.h"
#include "engine/kinds/ovsf/methods/online.h"
#include "engine/kinds/ovsf/methods/shared/sorted_layout.h"

namespace swy::ovsf {
namespace {

/// With this much slack after a level, requests that alternate there do not shift the levels above each time.
constexpr int mostGaps = 2;

} // namespace

// The codes are sorted by level, and a level's gaps are the free nodes between its end and the next level's start. An
// insert without a gap takes one from the nearest level above that has one, at a move for each level up to it. A
// release that leaves a third gap hands two of them to the level above.
Assignment serveTwoGap(const Scenario& scenario) {
    // Two levels above the scenario's root: the taller tree's root, and one that marks where that ends.
    const int top = scenario.height + 2;
    SortedLayout layout(scenario, "two-gap", top + 1);
    const auto gapsOn = [&layout](int level) { return 2 * layout.startOf(level + 1) - layout.endOf(level); };

    layout.arrange(0, layout.reservedLeaves());
    for (int level = 1; level <= top; ++level) {
        layout.arrange(level, (layout.endOf(level - 1) + 1) / 2);
    }

    Assignment assignment = layout.recorder().serve(
        [&](int call) {
            const int level = scenario.calls[call].level;
            int donor = level;
            while (donor < top && gapsOn(donor) == 0) {
                ++donor;
            }

            for (; donor > level; --donor) {
                layout.shiftRight(donor);
            }
            SWY_ASSERT(gapsOn(level) > 0);
            layout.append(call);
        },
        [&](int call) {
            layout.remove(call);
            for (int level = scenario.calls[call].level; level < top && gapsOn(level) > mostGaps; ++level) {
                layout.shiftLeft(level + 1);
            }
        });

    assignment.extraLevels = 1;
    return assignment;
}

} // namespace swy::ovsf
