#pragma once

#include "engine/kinds/ovsf/methods/shared/cell.h"
#include "engine/kinds/ovsf/plan.h"

// The strategies that serve each request without knowing the next.
namespace swy::ovsf {

/// `greedy`, `dca` and `first-fit`: the same rule at every insert, and nothing at a release.
[[nodiscard]] Assignment serveTopDown(const Scenario& scenario, Choice choice);

// The others keep an invariant. Starting codes that break it are rearranged in the first step. Each throws InputError
// where UnreservedSpace does.

/// Sorted by level, without a free node to the left of a code of its level.
[[nodiscard]] Assignment serveCompact(const Scenario& scenario);

/// At most one gap tree on each level.
[[nodiscard]] Assignment serveGap(const Scenario& scenario);

/// Sorted by level with up to two gaps after each, in a tree that is one level taller.
[[nodiscard]] Assignment serveTwoGap(const Scenario& scenario);

} // namespace swy::ovsf
