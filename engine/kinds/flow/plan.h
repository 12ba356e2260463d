#pragma once

#include "engine/kinds/flow/scenario.h"

namespace swy::flow {

struct Path {
    int commodity = 0;
    std::vector<int> arcs{};
    double quantity = 0;
};

struct Design {
    /// For each arc.
    std::vector<bool> isOpen{};
    std::vector<Path> paths{};
};

[[nodiscard]] const Fields& solutionFields();

/// Throws InputError for a solution that is malformed or names what the scenario does not have.
[[nodiscard]] Design decode(const Scenario& scenario, const Value& solution);
[[nodiscard]] Value encode(const Scenario& scenario, const Design& design);
/// What is left of a plan for an earlier state of the scenario.
[[nodiscard]] Design adapt(const Scenario& scenario, const Value& solution);

[[nodiscard]] double timeOf(const Scenario& scenario, const Path& path);

} // namespace swy::flow
