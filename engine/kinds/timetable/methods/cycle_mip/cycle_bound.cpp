#include "engine/kinds/timetable/methods/cycle_mip/cycle_bound.h"

#include <algorithm>
#include <cmath>

namespace swy::timetable {
namespace {

/// How far each slack moves if it is charged one more than its weight.
std::vector<double> mobilityOf(const Network& network) {
    double weights = 1e-100;
    double spans = 1e-100;
    for (const Arc& arc : network.arcs()) {
        weights += arc.weight * arc.span;
        spans += arc.span;
    }
    std::vector<double> mobility;
    for (const Arc& arc : network.arcs()) {
        mobility.push_back(std::clamp(2 * arc.span / (arc.weight + 0.1 * weights / spans), 1e-25, 1e25));
    }
    return mobility;
}

} // namespace

CycleBound::CycleBound(const Context& context)
    : context_(context), network_(context.network), slacks_(network_.arcs().size()),
      separator_(network_, mobilityOf(network_), context.options.seed), random_(context.options.seed) {
    for (const double mobility : mobilityOf(network_)) {
        columns_.push_back(
            {0, static_cast<float>(mobility), static_cast<float>(network_.arcs()[columns_.size()].span)});
    }
    recentre();
}

void CycleBound::addCuts() {
    constexpr std::size_t mostRowsForArc = 12;
    std::erase_if(rows_, [this](const Row& row) { return row.price == 0 && known_.erase(row.cut.hash) > 0; });
    const bool isFull = rows_.size() > mostRowsForArc * columns_.size();
    for (CycleCut& cut : separator_.take(isFull ? 0 : 20 + columns_.size() / 4)) {
        if (known_.insert(cut.hash).second) {
            double stiffness = 0;
            for (const auto& [arc, factor] : cut.terms) {
                stiffness += 1.0 * factor * factor * columns_[arc].mobility;
            }
            rows_.push_back({std::move(cut), 1 / stiffness});
        }
    }
    random_.shuffle(rows_);
}

void CycleBound::sweep() {
    for (Row& row : rows_) {
        double lack = row.cut.least;
        for (const auto& [arc, factor] : row.cut.terms) {
            lack -= factor * std::min<double>(std::max(columns_[arc].level, 0.0), columns_[arc].span);
        }
        if (const double change = std::max(-row.price, lack * row.stiffness); change != 0) {
            row.price += change;
            for (const auto& [arc, factor] : row.cut.terms) {
                columns_[arc].level += change * factor * columns_[arc].mobility;
            }
        }
    }
}

std::vector<double> CycleBound::loads() const {
    std::vector<double> sums(columns_.size());
    for (const Row& row : rows_) {
        for (const auto& [arc, factor] : row.price > 0 ? row.cut.terms : std::span<const CycleCut::Term>()) {
            sums[arc] += row.price * factor;
        }
    }
    return sums;
}

void CycleBound::recentre() {
    const std::vector<double> charged = loads();
    for (std::size_t arc = 0; arc < columns_.size(); ++arc) {
        Column& column = columns_[arc];
        slacks_[arc] = std::clamp<double>(column.level, 0, column.span);
        column.level = slacks_[arc] + column.mobility * (charged[arc] - network_.arcs()[arc].weight);
    }
}

// An arc that is charged above its weight costs its whole span. So each row in turn gives up price while that gains.
double CycleBound::bound() const {
    std::vector<double> excess = loads();
    for (std::size_t arc = 0; arc < excess.size(); ++arc) {
        excess[arc] -= network_.arcs()[arc].weight;
    }
    std::vector<double> prices;
    std::transform(rows_.begin(), rows_.end(), std::back_inserter(prices), std::mem_fn(&Row::price));
    for (int pass = 0; pass < 3; ++pass) {
        for (std::size_t index = 0; index < rows_.size(); ++index) {
            const CycleCut& cut = rows_[index].cut;
            double slope = -cut.least;
            double room = prices[index];
            for (const auto& [arc, factor] : cut.terms) {
                slope += excess[arc] > 0 ? factor * columns_[arc].span : 0;
                room = (excess[arc] > 0) == (factor > 0) ? std::min(room, 1.000001 * excess[arc] / factor) : room;
            }
            for (const auto& [arc, factor] : slope > 0 ? cut.terms : std::span<const CycleCut::Term>()) {
                excess[arc] -= room * factor;
            }
            prices[index] -= slope > 0 ? room : 0;
        }
    }
    double sum = 0;
    for (std::size_t index = 0; index < rows_.size(); ++index) {
        sum += prices[index] * rows_[index].cut.least;
    }
    for (std::size_t arc = 0; arc < excess.size(); ++arc) {
        sum -= std::max(0.0, excess[arc]) * columns_[arc].span;
    }
    return std::max(0.0, sum * (1 - 1e-8));
}

void CycleBound::step() {
    constexpr int trees = 16;
    constexpr int sweeps = 12;
    const int phase = stepCount_++ % (trees + sweeps);
    if (columns_.empty()) {
        bounds_.push_back(0);
    } else if (phase < trees) {
        separator_.search(slacks_);
    } else {
        if (phase == trees) {
            addCuts();
        }
        sweep();
        if (phase + 1 == trees + sweeps) {
            bounds_.push_back(std::max(bound(), bounds_.empty() ? 0 : bounds_.back()));
            context_.raiseBound(bounds_.back());
        }
        recentre();
    }
}

bool CycleBound::hasStalled() const {
    constexpr std::size_t fewestRounds = 60;
    return bounds_.size() > fewestRounds && bounds_.back() <= 1.002 * bounds_[bounds_.size() / 2];
}

std::vector<CycleCut> CycleBound::cuts() const {
    std::vector<CycleCut> priced;
    for (const Row& row : rows_) {
        priced.insert(priced.end(), row.price > 0 ? 1 : 0, row.cut);
    }
    return priced;
}

} // namespace swy::timetable
