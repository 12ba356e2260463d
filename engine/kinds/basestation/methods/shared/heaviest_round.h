#pragma once

#include "engine/kinds/basestation/methods/shared/group.h"
#include "engine/kinds/basestation/methods/shared/heavy_round.h"

namespace swy::basestation {

struct RoundProof {
    /// The heaviest found of those above the threshold; may be empty.
    WeighedRound round;
    /// No round above the threshold is heavier than that.
    bool isComplete = false;
};

/// Branch and bound over a group's options. `work` counts down the options looked at; at 0 the search ends.
[[nodiscard]] RoundProof findHeaviestRound(const Group& group, const std::vector<Weight>& weights, Weight threshold,
                                           std::int64_t& work, const StopTest& shouldStop);

} // namespace swy::basestation
