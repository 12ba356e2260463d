#include "engine/lp/precise_simplex.h"

#include "engine/lp/coin.h"

#include <algorithm>

namespace swy::lp {
namespace {

/// After so many pivots in a row that gain nothing, Bland's rule takes over. It is slower, but cannot cycle.
constexpr int mostStalledPivots = 20;

} // namespace

PreciseSimplex::PreciseSimplex(std::vector<Limit> limits) : limits_(std::move(limits)) {
    for (int row = 0; row < rowCount(); ++row) {
        const double limit = limits_[row].value.rounded();
        require(limit >= 0 && limit < infinity, "a limit is negative or not finite");
        variables_.push_back({0, {{row, 1}}, true});
        basis_.push_back(row);
        inverse_.emplace_back(rowCount())[row] = 1;
    }
    evaluateBasis();
}

void PreciseSimplex::addColumn(Wide cost, std::vector<Entry> entries) {
    require(std::isfinite(cost.rounded()), "a cost is not finite");
    for (const Entry& entry : entries) {
        require(entry.row >= 0 && entry.row < rowCount(), "a column names an unknown row");
        requireCoefficient(entry.factor);
    }
    variables_.push_back({cost, std::move(entries)});
}

bool PreciseSimplex::isArtificial(int variable) const {
    return variable < rowCount() && limits_[variable].sense == Sense::Exactly;
}

Wide PreciseSimplex::costOf(int variable) const {
    if (isFeasible_) {
        return variables_[variable].cost;
    }
    return isArtificial(variable) ? 1 : 0;
}

void PreciseSimplex::evaluateBasis() {
    basicValues_.clear();
    isFeasible_ = true;
    for (int place = 0; place < rowCount(); ++place) {
        WideSum value;
        for (int row = 0; row < rowCount(); ++row) {
            if (inverse_[place][row] != 0) {
                value.add(inverse_[place][row] * limits_[row].value);
            }
        }
        basicValues_.push_back(std::max(value.value(), Wide()));
        if (isArtificial(basis_[place]) && basicValues_.back() > 0) {
            isFeasible_ = false;
        }
    }

    std::vector<WideSum> sums(rowCount());
    for (int place = 0; place < rowCount(); ++place) {
        const Wide cost = costOf(basis_[place]);
        for (int row = 0; row < rowCount() && cost != 0; ++row) {
            if (inverse_[place][row] != 0) {
                sums[row].add(cost * inverse_[place][row]);
            }
        }
    }
    duals_.clear();
    for (const WideSum& sum : sums) {
        duals_.push_back(sum.value());
    }
}

std::optional<int> PreciseSimplex::entering(bool takesFirst) const {
    std::optional<int> best;
    Wide least;
    for (int variable = 0; variable < std::ssize(variables_); ++variable) {
        if (variables_[variable].isBasic || isArtificial(variable)) {
            continue;
        }
        WideSum reducedCost;
        reducedCost.add(costOf(variable));
        for (const auto& [row, factor] : variables_[variable].entries) {
            reducedCost.add(-duals_[row] * factor);
        }
        if (reducedCost.value() < least) {
            least = reducedCost.value();
            best = variable;
            if (takesFirst) {
                break;
            }
        }
    }
    return best;
}

std::vector<Wide> PreciseSimplex::ratesFor(int variable) const {
    std::vector<Wide> rates;
    for (const std::vector<Wide>& inverseRow : inverse_) {
        WideSum rate;
        for (const auto& [row, factor] : variables_[variable].entries) {
            if (inverseRow[row] != 0) {
                rate.add(inverseRow[row] * factor);
            }
        }
        rates.push_back(rate.value());
    }
    return rates;
}

std::optional<int> PreciseSimplex::leaving(const std::vector<Wide>& rates) const {
    std::optional<int> best;
    Wide shortestStep;
    for (int place = 0; place < rowCount(); ++place) {
        // An artificial that has reached 0 must not rise again.
        if (isFeasible_ && isArtificial(basis_[place]) && rates[place] != 0) {
            return place;
        }
        if (rates[place] <= 0) {
            continue;
        }
        const Wide step = basicValues_[place] / rates[place];
        if (!best || step < shortestStep || (step == shortestStep && basis_[place] < basis_[*best])) {
            shortestStep = step;
            best = place;
        }
    }
    return best;
}

void PreciseSimplex::pivot(int variable, int place, const std::vector<Wide>& rates) {
    for (int row = 0; row < rowCount(); ++row) {
        if (inverse_[place][row] == 0) {
            continue;
        }
        const Wide scaled = inverse_[place][row] / rates[place];
        for (int other = 0; other < rowCount(); ++other) {
            if (rates[other] != 0) {
                WideSum entry;
                entry.add(inverse_[other][row]);
                entry.add(-rates[other] * scaled);
                inverse_[other][row] = entry.value();
            }
        }
        inverse_[place][row] = scaled;
    }

    variables_[basis_[place]].isBasic = false;
    variables_[variable].isBasic = true;
    basis_[place] = variable;
    evaluateBasis();
}

LpStatus PreciseSimplex::solve(const std::function<bool()>& shouldStop) {
    int stalledCount = 0;
    while (const std::optional<int> variable = entering(stalledCount >= mostStalledPivots)) {
        const std::vector<Wide> rates = ratesFor(*variable);
        const std::optional<int> place = leaving(rates);
        if (!place || shouldStop()) {
            return LpStatus::Unknown;
        }
        stalledCount = basicValues_[*place] == 0 ? stalledCount + 1 : 0;
        pivot(*variable, *place, rates);
    }
    return isFeasible_ ? LpStatus::Optimal : LpStatus::Infeasible;
}

std::vector<Wide> PreciseSimplex::values() const {
    std::vector<Wide> values(variables_.size() - limits_.size());
    for (int place = 0; place < rowCount(); ++place) {
        if (basis_[place] >= rowCount()) {
            values[basis_[place] - rowCount()] = basicValues_[place];
        }
    }
    return values;
}

Wide PreciseSimplex::objective() const {
    Wide total;
    for (int place = 0; place < rowCount(); ++place) {
        total += variables_[basis_[place]].cost * basicValues_[place];
    }
    return total;
}

} // namespace swy::lp
