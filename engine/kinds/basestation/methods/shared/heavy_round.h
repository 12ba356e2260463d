#pragma once

#include "engine/core/random.h"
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

} // namespace swy::basestation
