#include "engine/lp/coin.h"

#include <CoinFinite.hpp>
#include <algorithm>
#include <cmath>
#include <stdexcept>
#include <utility>

namespace swy::lp {

void require(bool holds, const char* fault) {
    if (!holds) {
        throw std::invalid_argument(fault);
    }
}

void requireBounds(double lower, double upper) {
    require(lower <= upper && lower < infinity && upper > -infinity, "bounds are crossed or not numbers");
}

void requireCoefficient(double coefficient) {
    require(std::abs(coefficient) < 1e19, "a coefficient is too large or not a number");
}

double toCoin(double bound) {
    return std::clamp(bound, -COIN_DBL_MAX, COIN_DBL_MAX);
}

PackedColumns::PackedColumns(std::span<const Column> columns) {
    for (const Column& column : columns) {
        requireBounds(column.lower, column.upper);
        requireCoefficient(column.cost);
        lower.push_back(toCoin(column.lower));
        upper.push_back(toCoin(column.upper));
        costs.push_back(column.cost);
    }
}

PackedRows::PackedRows(std::span<const Row> rows, std::size_t columnCount) {
    std::vector<const Row*> lastRowOf(columnCount);
    for (const Row& row : rows) {
        requireBounds(row.lower, row.upper);
        for (const Term& term : row.terms) {
            require(term.column >= 0 && term.column < std::ssize(lastRowOf), "a row names an unknown column");
            require(std::exchange(lastRowOf[term.column], &row) != &row, "a row names a column twice");
            requireCoefficient(term.factor);
            indices.push_back(term.column);
            factors.push_back(term.factor);
        }
        starts.push_back(static_cast<CoinBigIndex>(indices.size()));
        lower.push_back(toCoin(row.lower));
        upper.push_back(toCoin(row.upper));
    }
}

} // namespace swy::lp
