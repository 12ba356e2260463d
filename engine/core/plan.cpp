#include "engine/core/plan.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace swy {
namespace {

constexpr std::array<std::string_view, 6> statusNames{"optimal",    "feasible", "relaxed",
                                                      "infeasible", "unknown",  "invalid"};

} // namespace

std::string_view statusName(Status status) {
    return statusNames.at(static_cast<std::size_t>(status));
}

std::optional<Status> parseStatus(std::string_view name) {
    const auto* found = std::find(statusNames.begin(), statusNames.end(), name);
    return found == statusNames.end() ? std::nullopt : std::optional(static_cast<Status>(found - statusNames.begin()));
}

bool sameObjective(double first, double second) {
    return std::abs(first - second) <= 1e-6 * std::max({1.0, std::abs(first), std::abs(second)});
}

std::optional<double> Plan::gap() const {
    if (!objective || !bound || *bound <= 0) {
        return std::nullopt;
    }
    return std::max(0.0, *objective / *bound - 1);
}

} // namespace swy
