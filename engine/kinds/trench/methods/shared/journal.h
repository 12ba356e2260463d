#pragma once

#include "engine/core/assertion.h"

#include <cstdint>
#include <utility>
#include <vector>

namespace swy::trench {

/// A list whose changes can be taken back, at a cost that follows their number. The first edit of an item after a mark
/// saves its old value.
template <class Item>
class Journal {
public:
    explicit Journal(std::size_t count) : items_(count), stamps_(count) {}

    [[nodiscard]] const Item& operator[](int index) const { return items_[index]; }
    [[nodiscard]] Item& edit(int index) {
        if (stamps_[index] != stamp_) {
            stamps_[index] = stamp_;
            past_.emplace_back(index, items_[index]);
        }
        return items_[index];
    }

    /// A state to roll back to. Marks may be nested.
    [[nodiscard]] std::size_t mark() {
        ++stamp_;
        return past_.size();
    }
    void rollBack(std::size_t to) {
        SWY_ASSERT(to <= past_.size());
        ++stamp_;
        while (past_.size() > to) {
            items_[past_.back().first] = past_.back().second;
            past_.pop_back();
        }
    }
    /// Makes all marks void.
    void commit() { past_.clear(); }

private:
    std::vector<Item> items_;
    /// An item is saved since the last mark or roll-back if it has the present stamp.
    std::vector<std::uint64_t> stamps_;
    /// Indices and old values, the oldest first.
    std::vector<std::pair<int, Item>> past_;
    std::uint64_t stamp_ = 1;
};

} // namespace swy::trench
