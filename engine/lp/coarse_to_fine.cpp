#include "engine/lp/coarse_to_fine.h"

#include <algorithm>
#include <cmath>

namespace swy::lp {
namespace {

/// Reduced costs between this and 0 are within the simplex method's own tolerance.
constexpr double improving = -1e-6;
/// Keeps the computed root of a cube from being rounded up to the next whole number.
constexpr double rootNoise = 1e-9;

void widen(Interval& interval, double value) {
    interval = {std::min(interval.least, value), std::max(interval.most, value)};
}

} // namespace

Coarsening::Coarsening(std::vector<int> classOfRow) : classOfRow_(std::move(classOfRow)) {
    for (const int coarse : classOfRow_) {
        classSizes_.resize(std::max<std::size_t>(classSizes_.size(), coarse + 1));
        ++classSizes_[coarse];
    }
}

std::vector<CoarseEntry> Coarsening::coarsen(std::span<const Entry> entries, bool countsZeros) const {
    std::map<int, std::pair<Interval, int>> byClass;
    for (const auto& [row, factor] : entries) {
        if (factor != 0) {
            auto& [interval, count] = byClass.try_emplace(classOfRow_[row], Interval{factor, factor}, 0).first->second;
            widen(interval, factor);
            ++count;
        }
    }

    std::vector<CoarseEntry> coarse;
    for (auto& [row, entry] : byClass) {
        auto& [interval, count] = entry;
        if (countsZeros && count < classSizes_[row]) {
            widen(interval, 0);
        }
        coarse.push_back({row, {interval.least * count, interval.most * count}});
    }
    return coarse;
}

std::vector<Interval> Coarsening::coarsenDuals(std::span<const double> duals) const {
    std::vector<Interval> coarse(classSizes_.size(), {infinity, -infinity});
    for (std::size_t row = 0; row < duals.size(); ++row) {
        widen(coarse[classOfRow_[row]], duals[row]);
    }
    return coarse;
}

double reducedCost(const CoarseColumn& column, std::span<const Interval> duals) {
    double cost = column.cost;
    for (const auto& [row, factor] : column.entries) {
        const auto [least, most] = duals[row];
        cost -= std::max({least * factor.least, least * factor.most, most * factor.least, most * factor.most});
    }
    return cost;
}

double reducedCost(const FineColumn& column, std::span<const double> duals) {
    double cost = column.cost;
    for (const auto& [row, factor] : column.entries) {
        cost -= duals[row] * factor;
    }
    return cost;
}

CoarseToFine::CoarseToFine(LinearProgram& programme, LayeredModel& model, Settings settings)
    : programme_(programme), model_(model), settings_(std::move(settings)) {}

void CoarseToFine::add(const FineColumn& column) {
    if (keys_.insert(column.key).second) {
        columns_.emplace_back(programme_.addColumn({.cost = column.cost}, column.entries), column);
    }
}

void CoarseToFine::refine(const CoarseColumn& coarse) {
    model_.forEachFineColumn(coarse, [this](const FineColumn& column) { add(column); });
}

double CoarseToFine::priceBlock(int block, std::span<const double> duals, std::span<const Interval> coarseDuals) {
    std::map<int, std::vector<std::pair<double, FineColumn>>> byFirstRow;
    const std::function<void(const FineColumn&)> price = [&](const FineColumn& column) {
        ++enumerated_;
        if (const double cost = reducedCost(column, duals); cost < improving) {
            byFirstRow[column.entries.front().row].emplace_back(cost, column);
        }
    };
    model_.forEachCoarseColumn(block, [&](const CoarseColumn& coarse) {
        const double cost = settings_.prunes || settings_.selects ? reducedCost(coarse, coarseDuals) : 0;
        if (settings_.selects) {
            model_.observe(coarse, cost);
        }
        if (!settings_.prunes || cost < improving) {
            model_.forEachFineColumn(coarse, price);
        }
    });

    // Of the n improving columns that compete for a row, the best ⌈∛n⌉ enter.
    double least = 0;
    for (auto& [row, found] : byFirstRow) {
        const auto taken =
            found.begin() + std::lround(std::ceil(std::cbrt(static_cast<double>(found.size())) - rootNoise));
        std::partial_sort(found.begin(), taken, found.end(), [](const auto& one, const auto& other) {
            return std::tie(one.first, one.second.key) < std::tie(other.first, other.second.key);
        });
        least = std::min(least, found.front().first);
        std::for_each(found.begin(), taken, [this](const auto& entry) { add(entry.second); });
    }
    return least;
}

LpStatus CoarseToFine::solve() {
    const std::vector<double> capacities = model_.blockCapacities();
    for (;; ++rounds_) {
        if (const LpStatus status = programme_.solve(); status != LpStatus::Optimal) {
            return status;
        }

        // No block can lower the objective by more than its capacity times its least reduced cost.
        const std::vector<double> duals(programme_.duals().begin(), programme_.duals().end());
        const std::vector<Interval> coarseDuals = model_.coarsening().coarsenDuals(duals);
        const std::size_t known = columns_.size();
        double bound = programme_.objective();
        for (int block = 0; block < std::ssize(capacities); ++block) {
            if (settings_.shouldStop()) {
                return LpStatus::Unknown;
            }
            bound += capacities[block] * priceBlock(block, duals, coarseDuals);
        }
        settings_.onBound(bound);
        if (columns_.size() == known) {
            return LpStatus::Optimal;
        }

        if (settings_.selects) {
            for (const CoarseColumn& coarse : model_.select()) {
                refine(coarse);
            }
        }
    }
}

} // namespace swy::lp
