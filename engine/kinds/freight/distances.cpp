#include "engine/kinds/freight/distances.h"

#include <algorithm>
#include <cmath>

namespace swy::freight {
namespace {

/// Running times are rounded up, but not for a rounding error.
constexpr double minuteRounding = 1e-6;

} // namespace

Distances::Distances(graph::Graph graph, const std::vector<int>& terminals, double speed)
    : graph_(std::move(graph)), places_(graph_.nodeCount(), -1), count_(terminals.size()) {
    for (int place = 0; place < std::ssize(terminals); ++place) {
        places_[terminals[place]] = place;
        const std::vector<double> lengths = graph_.distancesFrom(terminals[place]);
        for (const int other : terminals) {
            km_.push_back(lengths[other]);
            const double minutes = std::ceil(60 * lengths[other] / speed - minuteRounding);
            minutes_.push_back(static_cast<int>(std::min<double>(never, minutes)));
        }
    }
}

} // namespace swy::freight
