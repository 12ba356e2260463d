#pragma once

#include "engine/kinds/trench/scenario.h"

namespace swy::trench {

struct Trench {
    int link = 0;
    /// The end towards the primary.
    int from = 0;
};

struct Layout {
    // For each node.
    std::vector<bool> isPrimary{};
    std::vector<bool> isSecondary{};
    /// `none` where it has no server.
    std::vector<int> servers{};

    std::vector<Trench> trenches{};
};

[[nodiscard]] Layout emptyLayout(const Scenario& scenario);

[[nodiscard]] const Fields& solutionFields();

/// Throws InputError for a solution that is malformed or names what the scenario does not have.
[[nodiscard]] Layout decode(const Scenario& scenario, const Value& solution);
[[nodiscard]] Value encode(const Scenario& scenario, const Layout& layout);
/// What is left of a plan for an earlier state of the scenario.
[[nodiscard]] Layout adapt(const Scenario& scenario, const Value& solution);

} // namespace swy::trench
