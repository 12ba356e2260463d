#include "engine/kinds/ovsf/methods/online.h"
#include "engine/kinds/ovsf/methods/shared/cell.h"

namespace swy::ovsf {

// The new code takes a free node, or the one that the rule finds cheapest to empty. The codes that it evicts are all
// lower, and are placed in the same way, level by level.
Assignment serveTopDown(const Scenario& scenario, Choice choice) {
    Cell cell(scenario);
    return cell.serve([&](int call) {
        cell.admit(call);
        cell.settle(choice);
    });
}

} // namespace swy::ovsf
