#include "engine/core/assertion.h"
#include "engine/kinds/ovsf/methods/online.h"
#include "engine/kinds/ovsf/methods/shared/sorted_layout.h"

namespace swy::ovsf {

// Each level's codes begin at the first node that the levels below leave free. A request shifts the end of its level by
// one node, and so the start of each higher level by one at most, which takes one move there.
Assignment serveCompact(const Scenario& scenario) {
    SortedLayout layout(scenario, "compact", scenario.height + 1);
    const auto properStart = [&layout](int level) {
        return level == 0 ? layout.reservedLeaves() : (layout.endOf(level - 1) + 1) / 2;
    };

    // The starting codes are packed first.
    for (int level = 0; level <= scenario.height; ++level) {
        layout.arrange(level, properStart(level));
    }

    const auto realignAbove = [&](int call) {
        for (int level = scenario.calls[call].level + 1; level <= scenario.height; ++level) {
            if (properStart(level) == layout.startOf(level)) {
                return;
            }
            if (properStart(level) > layout.startOf(level)) {
                layout.shiftRight(level);
            } else {
                layout.shiftLeft(level);
            }
            SWY_ASSERT(layout.startOf(level) == properStart(level));
        }
    };

    return layout.recorder().serve(
        [&](int call) {
            layout.append(call);
            realignAbove(call);
        },
        [&](int call) {
            layout.remove(call);
            realignAbove(call);
        });
}

} // namespace swy::ovsf
