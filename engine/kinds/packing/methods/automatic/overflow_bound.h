#pragma once

#include "engine/kinds/packing/methods/shared/sequence.h"

#include <functional>
#include <optional>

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
    /// For each use where its stretches begin in `firstItems`, and once more for the end.
    std::vector<int> firstStretches;

private:
    void chooseLevels(const Sequence& sequence, const Box& box);
    void findStretches(const Sequence& sequence);
};

/// Stretches that share no gap between items each cost a batch if they overflow. So any mean of such sets charges each
/// level some batches, and the least that a full bin is charged is a bound. It tends to that of the LP with a switch
/// for each level.
class OverflowBound {
public:
    /// For each level.
    using Charges = std::vector<float>;

    /// Divides a box into the bins that have at least this amount of the resource, and the others.
    struct Split {
        int resource = 0;
        Amount amount = 0;
    };

    OverflowBound(const Sequence& sequence, const Stretches& stretches);

    /// Improves `charges`, or begins them if they are empty, until the bound passes `goal` or gains little.
    double raise(const Box& box, Charges& charges, double goal, const std::function<bool()>& shouldStop);
    /// After `raise`: leaves out amounts for which the bound passes `goal`.
    void tighten(Box& box, const Charges& charges, double goal);
    /// After `raise`: the amount that the relaxation is most in doubt of reaching; none if no level is open.
    [[nodiscard]] std::optional<Split> doubt(const Charges& charges) const;

    [[nodiscard]] double effort() const { return effort_; }

private:
    /// The levels that are above the box's lower corner, and where those end that are within it.
    struct Open {
        int first = 0;
        int end = 0;
    };

    /// The charges that a resource saves less the price of its room, and that room.
    struct Gain {
        double net = 0;
        double room = 0;
    };

    /// Of the room that a resource takes.
    struct Spread {
        double mean = 0;
        double variance = 0;
    };

    static constexpr int noLevel = -1;

    /// The stretch that ends at an item, if any, and the item at which the rest of its set ends.
    struct Choice {
        int before = 0;
        int level = noLevel;
    };

    void openLevels(const Box& box);
    /// What reaching the level takes beyond the box's lower corner.
    [[nodiscard]] double roomFor(int level, int resource, const Box& box) const;
    /// A bound on what any bin of the box is charged, from putting a price on room in place of the size. Sets `price_`.
    double leastCharge(const Box& box, const Charges& charges);
    /// The best of a resource's open levels at `price_`.
    [[nodiscard]] Gain bestGain(int resource, const Box& box, const Charges& charges) const;
    /// Sets the chances of one resource's open levels.
    Spread soften(int resource, const Box& box, const Charges& charges, double price, double softness);
    /// Sets each level's chance of overflowing to a softened best answer to `charges`.
    void answer(const Box& box, const Charges& charges, double softness);
    /// Counts the stretches of the set that overflows most, by level.
    void findHeaviestSet();

    const Sequence& sequence_;
    const Stretches& stretches_;
    std::vector<Open> open_;
    /// What the box's lower corner leaves of the budget.
    double spare_ = 0;
    double price_ = 0;
    double bound_ = 0;
    /// For each level: its chance of overflowing, the mean of that over the rounds, and its stretches in the heaviest
    /// set.
    std::vector<float> chances_;
    std::vector<double> meanChances_;
    std::vector<float> counts_;
    /// For each item, the weight of the best set up to it, and the stretch that ends there in it.
    std::vector<float> weights_;
    std::vector<Choice> choices_;
    double effort_ = 0;
};

} // namespace swy::packing
