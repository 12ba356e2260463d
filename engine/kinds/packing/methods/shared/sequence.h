#pragma once

#include "engine/kinds/packing/plan.h"

#include <cstdint>
#include <numeric>

namespace swy::packing {

/// A multiple of the sequence's quantum.
using Amount = std::int64_t;
/// For each resource.
using Amounts = std::vector<Amount>;

[[nodiscard]] inline Amount sumOf(const Amounts& amounts) {
    return std::accumulate(amounts.begin(), amounts.end(), Amount{0});
}

/// The least size that holds each single item beside the locks.
[[nodiscard]] double leastSize(const Scenario& scenario);

/// The scenario in whole numbers, with the index of each resource's uses. Its memory is linear in the needs.
class Sequence {
public:
    struct Use {
        int item = 0;
        int resource = 0;
        Amount amount = 0;
    };

    /// The uses of one resource.
    struct Track {
        std::vector<int> items{};
        /// The sum before each use, and once more for the end.
        Amounts sums{0};
        /// If all uses are of one amount; else 0.
        Amount evenAmount = 0;
    };

    explicit Sequence(const Scenario& scenario);
    /// Sets the budget for another size than the scenario's.
    void resize(double size);

    [[nodiscard]] const Scenario& scenario() const { return scenario_; }
    [[nodiscard]] int itemCount() const { return scenario_.itemCount(); }
    [[nodiscard]] int resourceCount() const { return static_cast<int>(tracks_.size()); }
    /// In the order of the items.
    [[nodiscard]] const std::vector<Use>& uses() const { return uses_; }
    [[nodiscard]] int firstUse(int item) const { return scenario_.firstNeeds[item]; }
    /// Of the items from `first` up to `end`.
    [[nodiscard]] std::span<const Use> usesOf(int first, int end) const {
        return std::span(uses_).subspan(firstUse(first), firstUse(end) - firstUse(first));
    }
    [[nodiscard]] const Track& track(int resource) const { return tracks_[resource]; }
    /// The fixed breaks, and the end.
    [[nodiscard]] const std::vector<int>& windows() const { return windows_; }
    [[nodiscard]] int windowCount() const { return static_cast<int>(windows_.size()) - 1; }
    /// For every `resourceCount()`-th use, how many uses of each resource come before it.
    [[nodiscard]] const int* checkpoint(int number) const {
        return &checkpoints_[static_cast<std::size_t>(number) * tracks_.size()];
    }

    /// What a bin's amounts may add up to: the size, or less if no more is of use.
    [[nodiscard]] Amount budget() const { return budget_; }
    /// What one item needs, or the lock.
    [[nodiscard]] const Amounts& least() const { return least_; }
    /// What one window needs, or the lock.
    [[nodiscard]] const Amounts& most() const { return most_; }
    /// False if a lock is too small.
    [[nodiscard]] bool holdsEachItem() const { return holdsEachItem_; }
    /// The step of methods that move in steps: the quantum, or about a thousandth of the budget where that is more.
    [[nodiscard]] Amount slot() const { return 1 + budget_ / mostSlots; }
    /// The greatest total of consecutive uses in a window that is at most `amount`, and the least that is at least it.
    /// No other amounts need be tried.
    [[nodiscard]] std::pair<Amount, Amount> totalsAround(int resource, Amount amount) const;

    /// Each resource gets what its fullest batch uses, or its lock. It is relaxed if that is more than the size.
    [[nodiscard]] Packing packingOf(std::vector<int> starts) const;
    /// Takes a valid plan.
    [[nodiscard]] Amounts amountsOf(const Packing& packing) const;

private:
    /// Limits the steps of those methods, at the price of their precision.
    static constexpr Amount mostSlots = 1000;

    void addUses();
    void findLimits();

    const Scenario& scenario_;
    /// What an Amount of 1 stands for.
    double quantum_;
    std::vector<Use> uses_;
    std::vector<Track> tracks_;
    std::vector<int> windows_;
    /// For each item, where its window begins.
    std::vector<int> windowStarts_;
    std::vector<int> checkpoints_;
    Amount budget_ = 0;
    Amounts least_;
    Amounts most_;
    bool holdsEachItem_ = true;
};

} // namespace swy::packing
