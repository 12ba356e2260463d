#include "engine/kinds/timetable/methods/shared/cycles/cycle_bound.h"

#include "engine/core/assertion.h"
#include "engine/core/tolerance.h"

#include <algorithm>
#include <cmath>

// The programme is: least Σ weight × slack, with each slack from 0 to its span, and Σ factor × slack ≥ least for each
// cut. For any prices ≥ 0, let an arc's load be Σ price × factor. Then every timetable costs at least
//
//     Σ price × least - Σ max(0, load - weight) × span,
//
// so the bound does not depend on how well the prices have converged. They are found by adding a quadratic pull towards
// the last slacks, which makes each slack a simple function of its load, and raising the dual one row at a time.
namespace swy::timetable {
namespace {

// A round searches so many trees for cuts, and then sweeps the rows so often: more cuts against better prices.
constexpr int treesInRound = 16;
constexpr int sweepsInRound = 12;
/// A round adds at most this many cuts, and one more for every `arcsForNewCut` arcs. More make each sweep slower.
constexpr std::size_t fewestNewCuts = 20;
constexpr std::size_t arcsForNewCut = 4;
/// Bounds the memory and the work of a sweep.
constexpr std::size_t mostRowsForArc = 12;

/// Scales all mobilities. A larger one takes longer proximal steps, each of which needs more sweeps to solve.
constexpr double mobilityScale = 2;
/// This share of the mean weight is added to each, so that an arc without weight is not infinitely mobile.
constexpr double addedWeightShare = 0.1;
// Mobilities are stored as floats, and divided by.
constexpr double leastMobility = 1e-25;
constexpr double mostMobility = 1e25;
/// Keeps the mean weight a number where all weights or spans are 0.
constexpr double almostNothing = 1e-100;

/// How often the rows give up price for the bound. Further passes could only raise it, at the cost of a sweep each.
constexpr int repairPasses = 3;
/// A little more than is needed, so that an arc's excess truly changes its sign.
constexpr double repairOvershoot = 1.000001;

/// The bound has stalled if the later half of more than `fewestRounds` has raised it by no more than this factor.
constexpr double stalledGrowth = 1.002;
constexpr std::size_t fewestRounds = 60;

/// How far each slack moves if it is charged one more than its weight.
std::vector<double> mobilityOf(const Network& network) {
    double weights = almostNothing;
    double spans = almostNothing;
    for (const Arc& arc : network.arcs()) {
        weights += arc.weight * arc.span;
        spans += arc.span;
    }

    std::vector<double> mobility;
    for (const Arc& arc : network.arcs()) {
        const double weight = arc.weight + addedWeightShare * weights / spans;
        mobility.push_back(std::clamp(mobilityScale * arc.span / weight, leastMobility, mostMobility));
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

    if (context.options.wantsCertificate) {
        certifier_ = std::make_shared<const Certifier>(context.scenario, network_);
    }
    report(0, {});
}

void CycleBound::addCuts() {
    for (const Row& row : rows_) {
        if (row.price == 0) {
            known_.erase(row.cut.hash);
        }
    }
    std::erase_if(rows_, [](const Row& row) { return row.price == 0; });
    SWY_ASSERT(known_.size() == rows_.size());

    const bool isFull = rows_.size() > mostRowsForArc * columns_.size();
    for (CycleCut& cut : separator_.take(isFull ? 0 : fewestNewCuts + columns_.size() / arcsForNewCut)) {
        if (known_.insert(cut.hash).second) {
            double give = 0;
            double magnitude = std::abs(cut.least);
            for (const auto& [arc, factor] : cut.terms) {
                give += 1.0 * factor * factor * columns_[arc].mobility;
                magnitude += 1.0 * std::abs(factor) * columns_[arc].span;
            }
            rows_.push_back({std::move(cut), 1 / give, magnitude});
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
        if (row.price > 0) {
            for (const auto& [arc, factor] : row.cut.terms) {
                sums[arc] += row.price * factor;
            }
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

// An arc that is charged above its weight costs its whole span. So a row gives up price while that gains, as far as the
// first arc whose excess changes its sign.
void CycleBound::giveUpPrice(const CycleCut& cut, double& price, std::vector<double>& excess) const {
    double slope = -cut.least;
    double room = price;
    for (const auto& [arc, factor] : cut.terms) {
        if (excess[arc] > 0) {
            slope += factor * columns_[arc].span;
        }
        if ((excess[arc] > 0) == (factor > 0)) {
            room = std::min(room, repairOvershoot * excess[arc] / factor);
        }
    }
    if (slope <= 0) {
        return;
    }

    for (const auto& [arc, factor] : cut.terms) {
        excess[arc] -= room * factor;
    }
    price -= room;
    SWY_ASSERT(price >= 0);
}

bool CycleBound::isExcessOf(const std::vector<double>& prices, const std::vector<double>& excess) const {
    std::vector<double> recomputed;
    double scale = 0;
    for (const Arc& arc : network_.arcs()) {
        recomputed.push_back(-arc.weight);
        scale = std::max(scale, arc.weight);
    }
    for (std::size_t index = 0; index < rows_.size(); ++index) {
        for (const auto& [arc, factor] : rows_[index].cut.terms) {
            recomputed[arc] += prices[index] * factor;
            scale = std::max(scale, rows_[index].price * std::abs(factor));
        }
    }
    return std::equal(excess.begin(), excess.end(), recomputed.begin(),
                      [scale](double one, double other) { return agrees(one, other, scale); });
}

void CycleBound::endRound() {
    std::vector<double> excess = loads();
    for (std::size_t arc = 0; arc < excess.size(); ++arc) {
        excess[arc] -= network_.arcs()[arc].weight;
    }

    // On a copy, since the search goes on from the prices as they are.
    std::vector<double> prices;
    std::transform(rows_.begin(), rows_.end(), std::back_inserter(prices), std::mem_fn(&Row::price));
    for (int pass = 0; pass < repairPasses; ++pass) {
        for (std::size_t index = 0; index < rows_.size(); ++index) {
            giveUpPrice(rows_[index].cut, prices[index], excess);
        }
    }
    SWY_ASSERT(isExcessOf(prices, excess));

    double sum = 0;
    double magnitude = 0;
    for (std::size_t index = 0; index < rows_.size(); ++index) {
        sum += prices[index] * rows_[index].cut.least;
        magnitude += rows_[index].price * rows_[index].magnitude;
    }
    for (std::size_t arc = 0; arc < excess.size(); ++arc) {
        sum -= std::max(0.0, excess[arc]) * columns_[arc].span;
    }

    const double bound = lessNoise(sum, magnitude);
    const double bestBefore = bounds_.empty() ? 0 : bounds_.back();
    bounds_.push_back(std::max(bound, bestBefore));
    if (bound > bestBefore) {
        report(bound, prices);
    }
}

void CycleBound::report(double bound, const std::vector<double>& prices) const {
    if (certifier_) {
        std::vector<PricedCut> cuts;
        for (std::size_t index = 0; index < rows_.size(); ++index) {
            if (prices[index] > 0) {
                cuts.push_back({rows_[index].cut, prices[index]});
            }
        }
        context_.reporter.certify(context_.wholeBound(bound), [certifier = certifier_, cuts = std::move(cuts)] {
            return certifier->certificate(cuts);
        });
    }
    context_.raiseBound(bound);
}

void CycleBound::step() {
    const int phase = stepCount_++ % (treesInRound + sweepsInRound);
    if (columns_.empty()) {
        bounds_.push_back(0);
        return;
    }
    if (phase < treesInRound) {
        separator_.search(slacks_);
        return;
    }

    if (phase == treesInRound) {
        addCuts();
    }
    sweep();
    if (phase + 1 == treesInRound + sweepsInRound) {
        endRound();
    }
    recentre();
}

bool CycleBound::hasStalled() const {
    return bounds_.size() > fewestRounds && bounds_.back() <= stalledGrowth * bounds_[bounds_.size() / 2];
}

std::vector<CycleCut> CycleBound::cuts() const {
    std::vector<CycleCut> priced;
    for (const Row& row : rows_) {
        if (row.price > 0) {
            priced.push_back(row.cut);
        }
    }
    return priced;
}

} // namespace swy::timetable
