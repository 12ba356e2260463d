#include "engine/kinds/ovsf/methods/online.h"
#include "engine/kinds/ovsf/methods/shared/sorted_layout.h"

namespace swy::ovsf {

Assignment serveCompact(const Scenario& scenario) {
    SortedLayout layout(scenario, "compact", scenario.height + 1);
    const auto properStart = [&layout](int level) {
        return level == 0 ? layout.reservedLeaves() : (layout.endOf(level - 1) + 1) / 2;
    };
    for (int level = 0; level <= scenario.height; ++level) {
        layout.arrange(level, properStart(level));
    }
    const auto realignAbove = [&](int call) {
        for (int level = scenario.calls[call].level + 1;
             level <= scenario.height && properStart(level) != layout.startOf(level); ++level) {
            properStart(level) > layout.startOf(level) ? layout.shiftRight(level) : layout.shiftLeft(level);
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
