#pragma once

#include <functional>
#include <span>
#include <vector>

namespace swy::lp {

/// A linear programme by columns. Infinite bounds may be huge numbers.
struct ColumnWise {
    std::vector<int> starts{0};
    std::vector<int> rows{};
    std::vector<double> factors{};
    std::span<const double> costs{};
    std::span<const double> lower{};
    std::span<const double> upper{};
    std::span<const double> rowLower{};
    std::span<const double> rowUpper{};
};

/// Where the method stands. New columns and rows begin at 0.
struct Iterate {
    std::vector<double> values{};
    std::vector<double> duals{};
    /// How much longer the dual steps are than the primal ones; 0 until it is known.
    double weight = 0;
};

/// Takes steps of the primal-dual hybrid gradient method, with Halpern's anchoring and restarts. Each costs two
/// products with the matrix, so it gets near the optimum of programmes that are too large for the simplex method. The
/// result keeps the columns' bounds, but neither the rows nor the dual constraints exactly.
void approach(const ColumnWise& programme, Iterate& iterate, int steps, const std::function<bool()>& shouldStop);

} // namespace swy::lp
