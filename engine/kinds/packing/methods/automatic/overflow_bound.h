#pragma once

#include "engine/kinds/packing/methods/shared/sequence.h"

#include <functional>

namespace swy::packing {

/// The bins from `lower` to `upper`.
struct Box {
    Amounts lower{};
    Amounts upper{};
};

/// Some levels of each resource, and for each use and level the shortest stretch that ends there and needs that much. A
/// bin below the level must break it.
class Stretches {
public:
    /// Levels lie above the box's lower corner, up to one beyond its upper one.
    Stretches(const Sequence& sequence, const Box& box);

    /// Of all resources in a row, each rising.
    Amounts levels;
    /// For each resource, and once more for the end.
    std::vector<int> firstLevels;
    /// The first items of the stretches, use by use and level by level, as far as the window has one.
    std::vector<int> firstItems;
    std::vector<int> firstStretches;
};

/// Stretches that share no gap between items each cost a batch if they overflow. So any mean of such sets charges each
/// level some batches, and the least that a full bin is charged is a bound. It tends to that of the LP with a switch
/// for each level.
class OverflowBound {
public:
    /// For each level.
    using Charges = std::vector<float>;

    OverflowBound(const Sequence& sequence, const Stretches& stretches);

    /// Improves `charges`, or begins them if they are empty, until the bound passes `goal` or gains little.
    double raise(const Box& box, Charges& charges, double goal, const std::function<bool()>& shouldStop);
    /// After `raise`: leaves out amounts for which the bound passes `goal`.
    void tighten(Box& box, const Charges& charges, double goal);
    /// After `raise`: a resource and an amount that the relaxation is most in doubt of reaching; -1 if there is none.
    [[nodiscard]] std::pair<int, Amount> doubt(const Charges& charges) const;

    [[nodiscard]] double effort() const { return effort_; }

private:
    /// The levels that are above the box's lower corner, and where those end that are within it.
    struct Open {
        int first = 0;
        int end = 0;
    };

    /// What the least charged bin pays, if room costs `price_`.
    double leastCharge(const Box& box, const Charges& charges);
    /// The best gain of a resource's open levels at `price_`, and the room that takes.
    [[nodiscard]] std::pair<double, double> bestGain(int resource, const Box& box, const Charges& charges) const;
    /// Sets each level's chance of overflowing to a softened best answer to `charges`.
    void answer(const Box& box, const Charges& charges, double softness);
    /// Counts the stretches of the set that overflows most, by level.
    void findHeaviestSet();

    const Sequence& sequence_;
    const Stretches& stretches_;
    std::vector<Open> open_;
    double spare_ = 0;
    double price_ = 0;
    double bound_ = 0;
    std::vector<float> chances_;
    std::vector<double> meanChances_;
    std::vector<float> counts_;
    /// For each item, the weight of the best set up to it, and the stretch that ends there in it.
    std::vector<float> weights_;
    std::vector<std::pair<int, int>> choices_;
    double effort_ = 0;
};

} // namespace swy::packing
