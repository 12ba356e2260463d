#pragma once

#include "engine/kinds/ovsf/methods/shared/pricing.h"

#include <functional>
#include <optional>

namespace swy::ovsf {

struct SignatureResult {
    /// False if the tables grew too large, or on a stop.
    bool isComplete = false;
    /// The best, if there is one within the moves allowed.
    std::optional<Clearing> clearing{};
};

/// The dynamic programme over signatures, bottom up. A signature counts a subtree's empty nodes on each level, up to
/// the demand. Tables keep only signatures that no other beats, and that `pricing` allows within `mostMoves`.
[[nodiscard]] SignatureResult solveBySignatures(const ClearingProblem& problem, const Pricing& pricing, int mostMoves,
                                                std::int64_t mostWork, const std::function<bool()>& shouldStop);

} // namespace swy::ovsf
