#pragma once

#include "engine/kinds/ovsf/scenario.h"

namespace swy::ovsf {

/// Decides which calls are dropped and which locks can be kept. Neither depends on the plan, since any step may
/// rearrange all that is not pinned.
void admitCalls(Scenario& scenario, Diagnostics& found);

} // namespace swy::ovsf
