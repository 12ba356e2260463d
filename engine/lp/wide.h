#pragma once

#include <cmath>
#include <compare>

namespace swy::lp {

/// A number of about 31 digits, held as a double and what that double leaves out. Infinities behave as in a double.
class Wide {
public:
    constexpr Wide() = default;
    // NOLINTNEXTLINE(google-explicit-constructor): every double is one, so formulas may mix them.
    constexpr Wide(double value) : high_(value) {}

    [[nodiscard]] constexpr double rounded() const { return high_; }

    friend constexpr std::partial_ordering operator<=>(const Wide&, const Wide&) = default;

    friend Wide operator-(Wide number) { return {-number.high_, -number.low_}; }

    friend Wide operator+(Wide one, Wide other) {
        const Wide highs = sumOf(one.high_, other.high_);
        const Wide lows = sumOf(one.low_, other.low_);
        const Wide most = sumOf(highs.high_, highs.low_ + lows.high_);
        return sumOf(most.high_, most.low_ + lows.low_);
    }

    friend Wide operator-(Wide one, Wide other) { return one + -other; }

    friend Wide operator*(Wide one, Wide other) {
        const double product = one.high_ * other.high_;
        if (!std::isfinite(product)) {
            return product;
        }
        const double lost = std::fma(one.high_, other.high_, -product);
        return sumOf(product, lost + (one.high_ * other.low_ + one.low_ * other.high_));
    }

    /// Long division with doubles as digits. Both numbers must be finite.
    friend Wide operator/(Wide dividend, Wide divisor) {
        const double first = dividend.high_ / divisor.high_;
        const Wide rest = dividend - divisor * first;
        const double second = rest.high_ / divisor.high_;
        return sumOf(first, second) + (rest - divisor * second).high_ / divisor.high_;
    }

    Wide& operator+=(Wide other) { return *this = *this + other; }

private:
    constexpr Wide(double high, double low) : high_(high), low_(low) {}

    /// Exact.
    static Wide sumOf(double one, double other) {
        const double sum = one + other;
        if (!std::isfinite(sum)) {
            return sum;
        }
        const double partOfOther = sum - one;
        return {sum, (one - (sum - partOfOther)) + (other - partOfOther)};
    }

    /// `high_` is the nearest double, so numbers compare as these pairs do.
    double high_ = 0;
    double low_ = 0;
};

/// A sum that is exactly 0 where its terms cancel but for rounding. The test is relative to the terms, so it suits
/// numbers of any size.
class WideSum {
public:
    void add(Wide term) {
        sum_ += term;
        magnitude_ += std::abs(term.rounded());
    }

    [[nodiscard]] Wide value() const { return std::abs(sum_.rounded()) <= noise * magnitude_ ? Wide() : sum_; }

private:
    /// Leaves five digits for the errors that the terms have gathered.
    static constexpr double noise = 1e-26;

    Wide sum_;
    double magnitude_ = 0;
};

} // namespace swy::lp
