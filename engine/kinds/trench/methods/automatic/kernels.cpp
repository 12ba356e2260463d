#include "engine/kinds/trench/methods/automatic/kernels.h"

#include "engine/core/vector_width.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace swy::trench::kernels {
namespace {

// The search for an arc's opening need not be exact, as the next step goes on from it. Each round is two passes over
// all commodities.
constexpr int mostNewtonRounds = 12;
constexpr float newtonAccuracy = 1e-5F;

/// With a partial sum for each lane, which lets the compiler vectorise it.
template <class Number, class Term>
Number sumOf(int count, const Term& term) {
    std::array<Number, lanes> sums{};
    for (int block = 0; block < count; block += lanes) {
#pragma GCC unroll 1
        for (int lane = 0; lane < lanes; ++lane) {
            sums[lane] += term(block + lane);
        }
    }

    for (int half = lanes / 2; half > 0; half /= 2) {
        for (int lane = 0; lane < half; ++lane) {
            sums[lane] += sums[lane + half];
        }
    }
    return sums[0];
}

/// Here and below, conditional operators keep the loops free of branches, so that they are vectorised.
template <class Number>
Number positive(Number value) {
    return value > 0 ? value : 0;
}

} // namespace

SWY_EACH_VECTOR_WIDTH double gain(const ArcView& arc) {
    return sumOf<double>(arc.count, [arc](int index) {
        return positive(static_cast<double>(arc.headPotentials[index]) - arc.tailPotentials[index] -
                        static_cast<double>(arc.weights[index]) * arc.cable);
    });
}

SWY_EACH_VECTOR_WIDTH float open(const ArcView& arc, const float* flows, float step, float wish, float ratio,
                                 float guess, float* __restrict trials) {
    const auto [count, cable, weights, tail, head] = arc;
    for (int index = 0; index < count; ++index) {
        trials[index] = flows[index] + step * (head[index] - tail[index] - weights[index] * cable);
    }

    // The trials above the opening pull it up: opening = wish + ratio × their excess. That is piecewise linear, and is
    // solved by Newton's method.
    float opening = std::clamp(guess, 0.0F, 1.0F);
    for (int round = 0; round < mostNewtonRounds; ++round) {
        const float excess = sumOf<float>(count, [=](int index) { return positive(trials[index] - opening); });
        const float above = sumOf<float>(count, [=](int index) { return trials[index] > opening ? 1.0F : 0.0F; });
        const float next = std::clamp(opening + (wish + ratio * excess - opening) / (1 + ratio * above), 0.0F, 1.0F);

        const float change = std::abs(opening - next);
        opening = next;
        if (change < newtonAccuracy) {
            break;
        }
    }
    return opening;
}

SWY_EACH_VECTOR_WIDTH void settle(const ArcView& arc, const float* trials, float opening, const Blend& blend,
                                  const float* anchors, float* flows, const Balances& balances) {
    const auto [ofResult, ofBefore, ofAnchor] = blend;
    const auto [tail, head, cableCosts] = balances;
    const int count = arc.count;
    const float cable = arc.cable;

#pragma GCC ivdep
    for (int index = 0; index < count; ++index) {
        const float trial = positive(trials[index]);
        const float result = trial < opening ? trial : opening;
        const float ahead = 2 * result - flows[index];
        head[index] += ahead;
        tail[index] -= ahead;
        cableCosts[index] += cable * ahead;
        flows[index] = ofResult * result + ofBefore * flows[index] + ofAnchor * anchors[index];
    }
}

SWY_EACH_VECTOR_WIDTH void price(int count, float step, const Blend& blend, const float* anchors, float* potentials,
                                 float* balances) {
    const auto [ofResult, ofBefore, ofAnchor] = blend;
#pragma GCC ivdep
    for (int index = 0; index < count; ++index) {
        potentials[index] = ofResult * positive(potentials[index] - step * balances[index]) +
                            ofBefore * potentials[index] + ofAnchor * anchors[index];
        balances[index] = 0;
    }
}

SWY_EACH_VECTOR_WIDTH double anchor(int count, const float* values, float* anchors) {
    const float square = sumOf<float>(
        count, [=](int index) { return (values[index] - anchors[index]) * (values[index] - anchors[index]); });
    std::copy_n(values, count, anchors);
    return square;
}

} // namespace swy::trench::kernels
