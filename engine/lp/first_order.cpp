#include "engine/lp/first_order.h"

#include <algorithm>
#include <cmath>

namespace swy::lp {
namespace {

using Vector = std::vector<double>;

/// The method converges with any step below the inverse of the matrix's norm, which scaling keeps at 1 or less.
constexpr double stepLength = 0.99;
constexpr int stepsBetweenLooks = 32;
/// A restart is due when the error has fallen to the first share of what it was after the last, or to the second share
/// and is rising again.
constexpr double sufficientDecay = 0.2;
constexpr double necessaryDecay = 0.6;
/// Keeps the ratio of the steps defined where all costs are 0.
constexpr double leastWeight = 1e-6;
/// Shorter moves between restarts are rounding, and say nothing about that ratio.
constexpr double leastTellingMove = 1e-9;
/// Stands for an infinite bound, and stays finite when it is scaled.
constexpr double farBound = 1e100;

double distance(const Vector& one, const Vector& other) {
    double sum = 0;
    for (std::size_t index = 0; index < one.size(); ++index) {
        sum += (one[index] - other[index]) * (one[index] - other[index]);
    }
    return std::sqrt(sum);
}

/// Works on the columns that are not fixed at 0, scaled so that the matrix has a norm of at most 1.
class Stepper {
public:
    Stepper(const ColumnWise& programme, const Iterate& iterate)
        : rowScales_(programme.rowLower.size()), weight_(iterate.weight) {
        for (int column = 0; column + 1 < std::ssize(programme.starts); ++column) {
            if (programme.lower[column] != 0 || programme.upper[column] != 0) {
                columns_.push_back(column);
                for (int entry = programme.starts[column]; entry < programme.starts[column + 1]; ++entry) {
                    rowScales_[programme.rows[entry]] += std::abs(programme.factors[entry]);
                }
            }
        }

        // Columns of one length in a row keep the processor's predictions right.
        const auto lengthOf = [&programme](int column) {
            return programme.starts[column + 1] - programme.starts[column];
        };
        std::stable_sort(columns_.begin(), columns_.end(),
                         [&](int one, int other) { return lengthOf(one) < lengthOf(other); });

        for (std::size_t row = 0; row < rowScales_.size(); ++row) {
            const double scale = 1 / std::sqrt(std::max(rowScales_[row], 1.0));
            rowScales_[row] = scale;
            rowLower_.push_back(finite(programme.rowLower[row]) * scale);
            rowUpper_.push_back(finite(programme.rowUpper[row]) * scale);
            y_.push_back(iterate.duals[row] / scale);
        }
        for (const int column : columns_) {
            addColumn(programme, column, iterate.values[column]);
        }

        nextX_ = anchorX_ = x_;
        nextY_ = anchorY_ = activity_ = y_;
        if (weight_ == 0) {
            weight_ = std::max(leastWeight,
                               distance(costs_, Vector(costs_.size())) / std::sqrt(static_cast<double>(y_.size() + 1)));
        }
    }

    void run(int steps, const std::function<bool()>& shouldStop) {
        double firstError = 0;
        double lastError = 0;
        for (int done = 0, sinceRestart = 0; done < steps; ++done) {
            const double error = step(sinceRestart);
            if (sinceRestart == 0) {
                firstError = error;
            }
            ++sinceRestart;
            if (sinceRestart % stepsBetweenLooks != 0) {
                continue;
            }
            if (shouldStop()) {
                break;
            }
            if (error < sufficientDecay * firstError || (error < necessaryDecay * firstError && error > lastError)) {
                restart();
                sinceRestart = 0;
            }
            lastError = error;
        }
        restart();
    }

    void store(Iterate& iterate) const {
        std::fill(iterate.values.begin(), iterate.values.end(), 0);
        for (std::size_t index = 0; index < columns_.size(); ++index) {
            iterate.values[columns_[index]] = x_[index] * columnScales_[index];
        }
        std::transform(y_.begin(), y_.end(), rowScales_.begin(), iterate.duals.begin(), std::multiplies<>());
        iterate.weight = weight_;
    }

private:
    static double finite(double bound) { return std::clamp(bound, -farBound, farBound); }

    void addColumn(const ColumnWise& programme, int column, double value) {
        double sum = 0;
        for (int entry = programme.starts[column]; entry < programme.starts[column + 1]; ++entry) {
            sum += std::abs(programme.factors[entry]);
        }
        const double scale = columnScales_.emplace_back(1 / std::sqrt(std::max(sum, 1.0)));
        for (int entry = programme.starts[column]; entry < programme.starts[column + 1]; ++entry) {
            entries_.push_back({programme.rows[entry], static_cast<float>(programme.factors[entry] * scale *
                                                                          rowScales_[programme.rows[entry]])});
        }
        ends_.push_back(static_cast<int>(entries_.size()));
        costs_.push_back(programme.costs[column] * scale);
        lower_.push_back(finite(programme.lower[column]) / scale);
        upper_.push_back(finite(programme.upper[column]) / scale);
        x_.push_back(std::clamp(value / scale, lower_.back(), upper_.back()));
    }

    /// Steps against the reduced costs and then against the rows' violations, reflects both in the result, and pulls
    /// them towards the point of the last restart. Returns how far the plain step would go.
    double step(int sinceRestart) {
        const double primalStep = stepLength / weight_;
        const double dualStep = stepLength * weight_;
        const double pull = 1.0 / (sinceRestart + 2);

        double primalMove = 0;
        std::fill(activity_.begin(), activity_.end(), 0);
        const Factor* begin = entries_.data();
        for (std::size_t column = 0; column < x_.size(); ++column) {
            const Factor* end = entries_.data() + ends_[column];
            double reducedCost = costs_[column];
            for (const Factor* entry = begin; entry != end; ++entry) {
                reducedCost -= entry->value * y_[entry->row];
            }
            const double next =
                std::min(upper_[column], std::max(lower_[column], x_[column] - primalStep * reducedCost));
            nextX_[column] = next;
            const double reflected = 2 * next - x_[column];
            if (reflected != 0) {
                for (const Factor* entry = begin; entry != end; ++entry) {
                    activity_[entry->row] += entry->value * reflected;
                }
            }
            primalMove += (next - x_[column]) * (next - x_[column]);
            x_[column] = reflected + pull * (anchorX_[column] - reflected);
            begin = end;
        }

        double dualMove = 0;
        for (std::size_t row = 0; row < y_.size(); ++row) {
            const double shifted = activity_[row] - y_[row] / dualStep;
            const double next = dualStep * (std::clamp(shifted, rowLower_[row], rowUpper_[row]) - shifted);
            nextY_[row] = next;
            const double reflected = 2 * next - y_[row];
            dualMove += (next - y_[row]) * (next - y_[row]);
            y_[row] = reflected + pull * (anchorY_[row] - reflected);
        }
        return std::sqrt(weight_ * primalMove + dualMove / weight_);
    }

    void restart() {
        const double primal = distance(nextX_, anchorX_);
        const double dual = distance(nextY_, anchorY_);
        if (primal > leastTellingMove && dual > leastTellingMove) {
            weight_ = std::sqrt(weight_ * dual / primal);
        }
        x_ = anchorX_ = nextX_;
        y_ = anchorY_ = nextY_;
    }

    struct Factor {
        int row = 0;
        float value = 0;
    };

    std::vector<int> columns_;
    std::vector<Factor> entries_;
    std::vector<int> ends_;
    Vector columnScales_, costs_, lower_, upper_;
    Vector rowScales_, rowLower_, rowUpper_, activity_;
    Vector x_, nextX_, anchorX_;
    Vector y_, nextY_, anchorY_;
    double weight_;
};

} // namespace

void approach(const ColumnWise& programme, Iterate& iterate, int steps, const std::function<bool()>& shouldStop) {
    iterate.values.resize(programme.costs.size());
    iterate.duals.resize(programme.rowLower.size());
    Stepper stepper(programme, iterate);
    stepper.run(steps, shouldStop);
    stepper.store(iterate);
}

} // namespace swy::lp
