#pragma once

#include "engine/kinds/ovsf/plan.h"

// Strategies that keep an invariant. Starting codes that break it are rearranged in the first step. Each throws
// InputError where UnreservedSpace does.
namespace swy::ovsf {

/// Sorted by level, without a free node to the left of a code of its level.
[[nodiscard]] Assignment serveCompact(const Scenario& scenario);

/// At most one gap tree on each level.
[[nodiscard]] Assignment serveGap(const Scenario& scenario);

/// Sorted by level with up to two gaps after each, in a tree that is one level taller.
[[nodiscard]] Assignment serveTwoGap(const Scenario& scenario);

} // namespace swy::ovsf
