#include "engine/kinds/rotation/methods/exact/arc_programme.h"

#include "engine/core/assertion.h"

#include <cmath>

namespace swy::rotation {

std::vector<double> ArcProgramme::reducedCosts(std::vector<double> costs) const {
    const std::span<const double> duals = lp_.duals();
    SWY_ASSERT(duals.size() == rows_.size());
    for (std::size_t index = 0; index < rows_.size(); ++index) {
        const lp::Row& row = rows_[index];
        // A dual of the wrong sign is an error of the solve, and counts as 0.
        if (std::isinf(duals[index] > 0 ? row.lower : row.upper)) {
            continue;
        }
        for (const auto& [column, factor] : row.terms) {
            if (column < std::ssize(costs)) {
                costs[column] -= duals[index] * factor;
            }
        }
    }
    return costs;
}

} // namespace swy::rotation
