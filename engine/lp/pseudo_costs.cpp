#include "engine/lp/pseudo_costs.h"

#include <algorithm>
#include <cmath>

namespace swy::lp {
namespace {

/// A branch that gains nothing counts with this share of the other's gain, so that the other still ranks candidates.
constexpr double leastShare = 1e-6;
constexpr double leastGain = 1e-9;
/// The gain of a shorter step, divided by it, would be mostly noise.
constexpr double leastStep = 1e-3;
/// After this many gains on each side, a key is no longer tried out.
constexpr int reliableCount = 2;

/// The product favours a candidate that raises the bound on both sides.
double combined(double down, double up) {
    const double least = leastShare * (leastGain + std::max(down, up));
    return std::max(down, least) * std::max(up, least);
}

} // namespace

void PseudoCosts::record(const Branch& branch, double gain) {
    const bool isUp = std::isfinite(branch.lower);
    const double step = isUp ? 1 - branch.lower : branch.upper;
    if (step > leastStep && std::isfinite(gain)) {
        const std::lock_guard lock(mutex_);
        History& history = histories_[branch.key].at(isUp ? 1 : 0);
        history.sum += std::max(0.0, gain) / step;
        ++history.count;
    }
}

double PseudoCosts::scoreOf(const Candidate& candidate) const {
    const std::lock_guard lock(mutex_);
    const auto mean = [&candidate](const History& history) {
        return history.count > 0 ? history.sum / history.count : candidate.guess;
    };
    const auto& [down, up] = histories_[candidate.key];
    return combined(mean(down) * candidate.value, mean(up) * (1 - candidate.value));
}

bool PseudoCosts::isReliable(int key) const {
    const std::lock_guard lock(mutex_);
    return std::min(histories_[key][0].count, histories_[key][1].count) >= reliableCount;
}

int PseudoCosts::choose(const std::vector<Candidate>& candidates, int mostProbes,
                        const std::function<double(int, bool)>& gainOf) {
    std::vector<std::pair<double, const Candidate*>> ranked;
    ranked.reserve(candidates.size());
    for (const Candidate& candidate : candidates) {
        ranked.emplace_back(scoreOf(candidate), &candidate);
    }
    std::sort(ranked.begin(), ranked.end(), std::greater<>());
    ranked.resize(std::min<std::size_t>(ranked.size(), mostProbes + 1));

    for (auto& [score, candidate] : ranked) {
        if (mostProbes > 0 && ranked.size() > 1 && !isReliable(candidate->key)) {
            const double down = gainOf(candidate->key, false);
            const double up = gainOf(candidate->key, true);
            record({.key = candidate->key, .upper = candidate->value}, down);
            record({.key = candidate->key, .lower = candidate->value}, up);
            score = combined(down, up);
        }
    }
    return std::max_element(ranked.begin(), ranked.end())->second->key;
}

} // namespace swy::lp
