#pragma once

#include "engine/kinds/rotation/methods/shared/lanes.h"

namespace swy::rotation {

struct LaneFlow {
    /// For each trip.
    std::vector<Lanes::Run> runs;
    /// At the context's rates.
    double cost = 0;
    /// No move was left out, so no plan with these ways costs less.
    bool isExact = true;
};

/// Once each trip's way is chosen, the rest is a min-cost flow. It ignores the fleets' limits. None if there is none,
/// or a large one was stopped. A vehicle chooses among its `mostMoves` quickest moves.
[[nodiscard]] std::optional<LaneFlow> flowFor(const Lanes& lanes, const std::vector<Lanes::Way>& ways,
                                              std::size_t mostMoves = std::numeric_limits<std::size_t>::max());

} // namespace swy::rotation
