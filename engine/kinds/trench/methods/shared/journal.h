#pragma once

#include <cstdint>
#include <utility>
#include <vector>

namespace swy::trench {

/// A list whose changes can be taken back, at a cost that follows their number.
template <class Item>
class Journal {
public:
    explicit Journal(std::size_t count) : items_(count), stamps_(count) {}

    [[nodiscard]] const Item& operator[](int index) const { return items_[index]; }
    [[nodiscard]] Item& edit(int index) {
        if (std::exchange(stamps_[index], stamp_) != stamp_) {
            past_.emplace_back(index, items_[index]);
        }
        return items_[index];
    }

    [[nodiscard]] std::size_t mark() {
        ++stamp_;
        return past_.size();
    }
    void rollBack(std::size_t to) {
        for (++stamp_; past_.size() > to; past_.pop_back()) {
            items_[past_.back().first] = past_.back().second;
        }
    }
    /// Makes all marks void.
    void commit() { past_.clear(); }

private:
    std::vector<Item> items_;
    std::vector<std::uint64_t> stamps_;
    std::vector<std::pair<int, Item>> past_;
    std::uint64_t stamp_ = 1;
};

} // namespace swy::trench
