// Makes CBC's answers hold for costs of any size. Its tolerances are absolute, so costs are first scaled into the range
// that it was made for. What remains is an error in proportion to the largest cost, which matters where the optimum is
// far below that. Then the dear columns are made cheaper, which is a relaxation and keeps every bound valid, and the
// model is solved again.
#include "engine/lp/mip.h"

#include "engine/core/tolerance.h"
#include "engine/lp/cbc.h"

#include <algorithm>
#include <cmath>

namespace swy::lp {
namespace {

/// Scaling lifts the usual cost to 1 if it is below this.
constexpr double leastUsualCost = 1e-2;
/// Above this, rounding in the reduced costs reaches Clp's dual tolerance of 1e-7.
constexpr double mostCost = 0x1p26;
/// An LP's objective is off by its feasibility tolerance of 1e-7 for each of a few dear columns, so bounds on the way
/// lose this share of the largest cost.
constexpr double noiseOfLargestCost = 1e-6;
/// The errors that occur are a few billionths of it. So a proof counts where no cost is above this many optima.
constexpr double mostCostInOptima = 50;
/// The first cap on costs, in optima. It keeps any whole unit of a capped column out of the optimum.
constexpr double firstCap = 10;
/// A cap at which fractions of capped columns pay is raised by this factor.
constexpr double growthOfCap = 100;

double largestCostOf(const Mip& mip) {
    double largest = 0;
    for (const Column& column : mip.columns) {
        largest = std::max(largest, std::abs(column.cost));
    }
    return largest;
}

/// A power of two, so that scaling rounds nothing.
double costFactorOf(const Mip& mip) {
    std::vector<double> costs;
    for (const Column& column : mip.columns) {
        if (std::isnormal(column.cost)) {
            costs.push_back(std::abs(column.cost));
        }
    }
    if (costs.empty()) {
        return 1;
    }
    const auto median = costs.begin() + std::ssize(costs) / 2;
    std::nth_element(costs.begin(), median, costs.end());

    const double wanted = *median < leastUsualCost ? 1 / *median : 1;
    const double allowed = mostCost / *std::max_element(median, costs.end());
    return std::ldexp(1, std::ilogb(std::min(wanted, allowed)));
}

/// With integer columns rounded and bounds kept, since a trace of a dear column may outweigh all the rest.
double costOf(const Mip& mip, const std::vector<double>& values) {
    double cost = 0;
    for (std::size_t index = 0; index < values.size(); ++index) {
        const Column& column = mip.columns[index];
        const double value = column.isInteger ? std::round(values[index]) : values[index];
        cost += column.cost * std::clamp(value, column.lower, column.upper);
    }
    return cost;
}

/// Whether no column can take anything off the objective, so that lowering a cost is a relaxation.
bool onlyAdds(const Mip& mip) {
    return std::all_of(mip.columns.begin(), mip.columns.end(),
                       [](const Column& column) { return column.cost == 0 || (column.cost > 0 && column.lower >= 0); });
}

class ScaledSolve {
public:
    ScaledSolve(const Mip& mip, const MipSettings& settings)
        : mip_(mip), settings_(settings), largestCost_(largestCostOf(mip)), best_(settings.start) {
        if (best_.size() == mip.columns.size() && !best_.empty()) {
            bestCost_ = costOf(mip, best_);
        }
    }

    MipResult run() {
        const MipResult first = solveCapped(infinity);
        if (first.status != MipStatus::Optimal || best_.empty()) {
            return first;
        }
        return onlyAdds(mip_) ? confirm() : MipResult{MipStatus::Optimal, bestCost_};
    }

private:
    /// Solves again with capped costs until the best solution is proven at a scale that suits it.
    MipResult confirm() {
        double largestSolved = largestCost_;
        double cap = firstCap * bestCost_;
        while (bestCost_ > 0 && largestSolved > mostCostInOptima * bestCost_ && cap < largestCost_) {
            const double before = bestCost_;
            const MipResult relaxed = solveCapped(cap);
            if (relaxed.status != MipStatus::Optimal) {
                return {};
            }
            if (meets(relaxed.objective, bestCost_)) {
                largestSolved = cap;
            }
            if (bestCost_ < before) {
                cap = firstCap * bestCost_;
            } else if (largestSolved == cap) {
                break;
            } else {
                cap *= growthOfCap;
            }
        }
        return {MipStatus::Optimal, bestCost_};
    }

    MipResult solveCapped(double cap) {
        if (cap == infinity && costFactorOf(mip_) == 1) {
            return solveScaled(mip_, 1);
        }
        Mip changed = mip_;
        for (Column& column : changed.columns) {
            column.cost = std::min(column.cost, cap);
        }
        const double factor = costFactorOf(changed);
        for (Column& column : changed.columns) {
            column.cost *= factor;
        }
        return solveScaled(changed, factor);
    }

    MipResult solveScaled(const Mip& scaled, double factor) {
        const double noise = noiseOfLargestCost * largestCostOf(scaled);
        MipSettings settings = settings_;
        settings.start = best_;
        settings.onBound = [&](double bound) { settings_.onBound((bound - noise) / factor); };
        settings.onSolution = [this](const std::vector<double>& values) { take(values); };
        const MipResult result = solveByCbc(scaled, settings);
        return {result.status, result.objective / factor};
    }

    void take(const std::vector<double>& values) {
        // CBC reports the start as its first solution, and callers may count on seeing it.
        if (const double cost = costOf(mip_, values); cost <= bestCost_) {
            best_ = values;
            bestCost_ = cost;
            settings_.onSolution(values);
        }
    }

    const Mip& mip_;
    const MipSettings& settings_;
    double largestCost_;
    std::vector<double> best_;
    double bestCost_ = infinity;
};

} // namespace

MipResult solve(const Mip& mip, const MipSettings& settings) {
    return ScaledSolve(mip, settings).run();
}

} // namespace swy::lp
