#pragma once

#include "engine/kinds/ovsf/scenario.h"

#include <span>

namespace swy::ovsf {

struct Placement {
    int call = 0;
    int index = 0;
};

/// For each request, the new code and every code that moves.
struct Assignment {
    std::vector<Placement> placements{};
    /// Where each step's placements end.
    std::vector<int> stepEnds{};
    std::vector<bool> isDropped{};
    int extraLevels = 0;

    [[nodiscard]] std::span<const Placement> placedAt(int step) const {
        return std::span(placements).first(stepEnds[step]).subspan(step == 0 ? 0 : stepEnds[step - 1]);
    }
};

[[nodiscard]] const Fields& solutionFields();

/// Throws InputError unless there is a step for each request, and each names calls that exist by then.
[[nodiscard]] Assignment decode(const Scenario& scenario, const Value& solution);
[[nodiscard]] Value encode(const Scenario& scenario, const Assignment& assignment);

/// The index of each call after so many requests; -1 for one that is not in the tree.
[[nodiscard]] std::vector<int> indicesAfter(const Scenario& scenario, const Assignment& assignment, int steps);

} // namespace swy::ovsf
