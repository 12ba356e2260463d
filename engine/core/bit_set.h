#pragma once

#include <bit>
#include <cstdint>
#include <vector>

namespace swy {

/// A set of the numbers below a size that is fixed at run time. Sets that meet must have the same size.
class BitSet {
public:
    explicit BitSet(std::size_t size = 0) : words_((size + 63) / 64) {}

    void insert(int number) { words_[number / 64] |= bitOf(number); }
    void erase(int number) { words_[number / 64] &= ~bitOf(number); }
    [[nodiscard]] bool contains(int number) const { return (words_[number / 64] & bitOf(number)) != 0; }

    /// The least member from `number` on, or -1.
    [[nodiscard]] int next(int number) const {
        std::uint64_t mask = ~std::uint64_t{0} << (number % 64);
        for (std::size_t word = number / 64; word < words_.size(); ++word, mask = ~std::uint64_t{0}) {
            if ((words_[word] & mask) != 0) {
                return static_cast<int>(word * 64) + std::countr_zero(words_[word] & mask);
            }
        }
        return -1;
    }

    BitSet& operator|=(const BitSet& other) {
        for (std::size_t word = 0; word < words_.size(); ++word) {
            words_[word] |= other.words_[word];
        }
        return *this;
    }

    BitSet& operator&=(const BitSet& other) {
        for (std::size_t word = 0; word < words_.size(); ++word) {
            words_[word] &= other.words_[word];
        }
        return *this;
    }

    BitSet& operator-=(const BitSet& other) {
        for (std::size_t word = 0; word < words_.size(); ++word) {
            words_[word] &= ~other.words_[word];
        }
        return *this;
    }

private:
    static std::uint64_t bitOf(int number) { return std::uint64_t{1} << (static_cast<unsigned>(number) % 64); }

    std::vector<std::uint64_t> words_;
};

} // namespace swy
