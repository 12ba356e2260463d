#pragma once

#include "engine/core/plan.h"
#include "engine/kinds/flow/plan.h"

namespace swy::flow {

struct Assessment {
    /// For each arc.
    std::vector<double> loads{};
    /// For each commodity.
    std::vector<double> carried{};
    std::vector<double> longestTimes{};
    std::vector<int> pathCounts{};

    double fixedCost = 0;
    double flowCost = 0;
};

[[nodiscard]] Assessment assess(const Scenario& scenario, const Design& design);
[[nodiscard]] Verdict check(const Scenario& scenario, const Design& design);

[[nodiscard]] bool isFull(const Arc& arc, double load);

} // namespace swy::flow
