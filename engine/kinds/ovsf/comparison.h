#pragma once

#include "engine/core/problem.h"
#include "engine/kinds/ovsf/summary.h"

#include <atomic>

namespace swy::ovsf {

struct StrategyResult {
    std::string method;
    /// None where the method does not apply.
    std::optional<Statistics> statistics{};
    /// Why not, or what else must be known of the figures.
    std::optional<Message> remark{};
};

/// Every strategy on the same requests; those that search get `secondsEach`. Another thread may set `isCancelled`.
[[nodiscard]] std::vector<StrategyResult> compareStrategies(const Problem& problem, double secondsEach,
                                                            const std::atomic<bool>& isCancelled);

} // namespace swy::ovsf
