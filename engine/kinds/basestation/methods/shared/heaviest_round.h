#pragma once

#include "engine/core/random.h"
#include "engine/kinds/basestation/methods/shared/group.h"
#include "engine/kinds/basestation/methods/shared/round_table.h"

namespace swy::basestation {

/// The users of a round, by their numbers in a Coverage or Group.
struct WeighedRound {
    std::vector<int> users{};
    Weight weight = 0;
};

/// Annealing from `start` over the users of positive weight; `sweeps` says how often each is tried.
[[nodiscard]] WeighedRound findHeavyRound(const Coverage& coverage, const std::vector<Weight>& weights,
                                          const std::vector<int>& start, int sweeps, Random& random);

/// Adds what fits of `candidates`, in their order.
[[nodiscard]] std::vector<int> filledUp(const Coverage& coverage, std::vector<int> round,
                                        const std::vector<int>& candidates);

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
