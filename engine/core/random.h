#pragma once

#include <cmath>
#include <cstdint>
#include <utility>
#include <vector>

namespace swy {

/// SplitMix64. Unlike the standard distributions, it draws the same numbers with every standard library.
class Random {
public:
    explicit Random(std::uint64_t seed) : state_(seed) {}

    std::uint64_t next() {
        std::uint64_t bits = state_ += 0x9E3779B97F4A7C15U;
        bits = (bits ^ (bits >> 30U)) * 0xBF58476D1CE4E5B9U;
        bits = (bits ^ (bits >> 27U)) * 0x94D049BB133111EBU;
        return bits ^ (bits >> 31U);
    }

    /// From 0 to `count` - 1.
    int below(std::size_t count) { return static_cast<int>(((next() >> 32U) * count) >> 32U); }
    /// From 0 up to, but without, 1.
    double fraction() { return static_cast<double>(next() >> 11U) * 0x1p-53; }

    /// With a mean of 1. Times a temperature, it is how much worse a step of annealing may be.
    double exponential() { return -std::log(1 - fraction()); }

    template <class Item>
    void shuffle(std::vector<Item>& items) {
        for (std::size_t count = items.size(); count > 1; --count) {
            std::swap(items[count - 1], items[below(count)]);
        }
    }

private:
    std::uint64_t state_;
};

} // namespace swy
