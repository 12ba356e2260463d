#pragma once

// The loops of the relaxation over all commodities. Each array has `count` values, a multiple of `lanes`.
namespace swy::trench::kernels {

inline constexpr int lanes = 16;

/// The factors by which a step's result, the point before it and the anchor add up to the next point.
struct Blend {
    float result = 1;
    float before = 0;
    float anchor = 0;
};

/// A commodity gains from an arc by how much its potential rises along it, less its share of the cable cost.
struct ArcView {
    int count = 0;
    float cable = 0;
    /// Each commodity's share of the cable costs.
    const float* weights = nullptr;
    const float* tailPotentials = nullptr;
    const float* headPotentials = nullptr;
};

/// What the commodities that gain from the arc would gain together.
[[nodiscard]] double gain(const ArcView& arc);

/// Moves `flows` along their gains into `trials`, and returns the nearest opening from 0 to 1 that holds them, given
/// that it wants to be at `wish` and gives way `ratio` times as easily. The search starts at `guess`.
[[nodiscard]] float open(const ArcView& arc, const float* flows, float step, float wish, float ratio, float guess,
                         float* trials);

/// The sums for each commodity that the flows of an arc enter.
struct Balances {
    float* tail = nullptr;
    float* head = nullptr;
    float* cableCosts = nullptr;
};

/// Cuts the trials to the opening, adds their points ahead to the balances, and blends them into `flows`.
void settle(const ArcView& arc, const float* trials, float opening, const Blend& blend, const float* anchors,
            float* flows, const Balances& balances);

/// Lowers the potentials by their balances, but not below 0, and clears the balances.
void price(int count, float step, const Blend& blend, const float* anchors, float* potentials, float* balances);

/// Copies `values` to `anchors`, and returns the square of how far they were apart.
double anchor(int count, const float* values, float* anchors);

} // namespace swy::trench::kernels
