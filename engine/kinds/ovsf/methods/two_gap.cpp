#include "engine/kinds/ovsf/methods/online.h"
#include "engine/kinds/ovsf/methods/shared/sorted_layout.h"

namespace swy::ovsf {
namespace {

constexpr int mostGaps = 2;

} // namespace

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
