#pragma once

#include "engine/kinds/ovsf/methods/offline/lifetimes.h"

#include <functional>

namespace swy::ovsf {

struct SearchResult {
    enum class Answer { Found, None, Unknown };

    Answer answer = Answer::Unknown;
    Routes routes{};
    /// With None: no plan within the moves gets through this epoch.
    int failedEpoch = 0;
};

/// Decides whether `mostMoves` suffice, by trying every plan that moves a code only when another takes its place; some
/// optimal plan is such. Arrangements that are equal up to mirroring subtrees are tried once.
[[nodiscard]] SearchResult searchLazily(const Lifetimes& lifetimes, int mostMoves, std::int64_t mostNodes,
                                        const std::function<bool()>& shouldStop);

} // namespace swy::ovsf
