#pragma once

// The loops of the relaxation over all commodities. Each array has `count` values, a multiple of `lanes`.
namespace swy::trench::kernels {

inline constexpr int lanes = 16;

/// How a step's result, the point before it and the anchor make the next point.
struct Blend {
    float result = 1;
    float before = 0;
    float anchor = 0;
};

struct ArcView {
    int count = 0;
    float cable = 0;
    /// Each commodity's share of the cable costs.
    const float* weights = nullptr;
    const float* tailPotentials = nullptr;
    const float* headPotentials = nullptr;
};

/// What all commodities together would gain from the arc.
[[nodiscard]] double gain(const ArcView& arc);

/// Moves `flows` along their gains into `trials`, and returns the nearest opening from 0 to 1 that holds them, given
/// that it wants to be at `wish` and gives way `ratio` times as easily.
[[nodiscard]] float open(const ArcView& arc, const float* flows, float step, float wish, float ratio, float guess,
                         float* trials);

struct Balances {
    float* tail = nullptr;
    float* head = nullptr;
    float* cableCosts = nullptr;
};

/// Cuts the trials to the opening, adds their extrapolation to the balances, and blends them into `flows`.
void settle(const ArcView& arc, const float* trials, float opening, const Blend& blend, const float* anchors,
            float* flows, const Balances& balances);

/// Lowers the potentials by their balances, which it then clears.
void price(int count, float step, const Blend& blend, const float* anchors, float* potentials, float* balances);

/// Copies `values` to `anchors`, and returns the square of how far they were apart.
double anchor(int count, const float* values, float* anchors);

} // namespace swy::trench::kernels
