#pragma once

#include "engine/kinds/ovsf/methods/offline/lifetimes.h"

#include <functional>

// Moves that every plan needs.
namespace swy::ovsf {

struct StartBound {
    int moves = 0;
    /// A plan with no more, where nothing is released before the last insert and no call is locked.
    std::optional<Assignment> plan{};
};

/// At any epoch, the starting codes that are left must have made room for the calls then alive, as in a single step.
[[nodiscard]] StartBound boundFromStart(const Scenario& scenario, const std::function<bool()>& shouldStop);

/// The number of stretches of epochs, one after another, that no arrangement at their beginning gets through without a
/// move. Each stretch is searched for `mostNodes` at most.
[[nodiscard]] int boundFromStretches(const Lifetimes& lifetimes, std::int64_t mostNodes,
                                     const std::function<bool()>& shouldStop);

} // namespace swy::ovsf
