#include "engine/kinds/packing/methods/automatic/overflow_bound.h"

#include <algorithm>
#include <cmath>

namespace swy::packing {

Stretches::Stretches(const Sequence& sequence, const Box& box) {
    constexpr std::size_t mostStretches = 12'000'000;
    const auto mostLevels =
        static_cast<Amount>(std::clamp<std::size_t>(mostStretches / (sequence.uses().size() + 1), 2, 64));
    for (int resource = 0; resource < sequence.resourceCount(); ++resource) {
        firstLevels.push_back(static_cast<int>(levels.size()));
        const Amount step = 1 + (box.upper[resource] - box.lower[resource]) / mostLevels;
        for (Amount level = box.lower[resource] + step; level <= box.upper[resource]; level += step) {
            levels.push_back(level);
        }
        levels.push_back(box.upper[resource] + 1);
    }
    firstLevels.push_back(static_cast<int>(levels.size()));
    std::vector<int> ranks(sequence.resourceCount());
    // For each level, the use of its resource at which its last stretch began.
    std::vector<int> tails(levels.size());
    auto window = sequence.windows().begin();
    for (const Sequence::Use& use : sequence.uses()) {
        window = std::upper_bound(window, sequence.windows().end(), use.item) - 1;
        firstStretches.push_back(static_cast<int>(firstItems.size()));
        const Sequence::Track& track = sequence.track(use.resource);
        const Amount total = track.sums[++ranks[use.resource]];
        for (int level = firstLevels[use.resource]; level < firstLevels[use.resource + 1] && total >= levels[level];
             ++level) {
            while (total - track.sums[tails[level] + 1] >= levels[level]) {
                ++tails[level];
            }
            if (track.items[tails[level]] < *window) {
                break;
            }
            firstItems.push_back(track.items[tails[level]]);
        }
    }
    firstStretches.push_back(static_cast<int>(firstItems.size()));
}

OverflowBound::OverflowBound(const Sequence& sequence, const Stretches& stretches)
    : sequence_(sequence), stretches_(stretches), open_(sequence.resourceCount()), chances_(stretches.levels.size()),
      weights_(sequence.itemCount()), choices_(sequence.itemCount()) {}

std::pair<double, double> OverflowBound::bestGain(int resource, const Box& box, const Charges& charges) const {
    std::pair best(0.0, 0.0);
    double saved = 0;
    for (int level = open_[resource].first; level < open_[resource].end; ++level) {
        const auto room = static_cast<double>(stretches_.levels[level] - box.lower[resource]);
        saved += charges[level];
        best = saved - price_ * room > best.first ? std::pair(saved - price_ * room, room) : best;
    }
    return best;
}

// The best price is where the room taken passes what is spare; each trial is where two tangents meet.
double OverflowBound::leastCharge(const Box& box, const Charges& charges) {
    double all = sequence_.windowCount();
    for (int resource = 0; resource < sequence_.resourceCount(); ++resource) {
        all = std::accumulate(charges.begin() + open_[resource].first,
                              charges.begin() + stretches_.firstLevels[resource + 1], all);
    }
    // What is saved, and the room that takes.
    std::pair large(0.0, 0.0);
    std::pair small(0.0, 0.0);
    price_ = 0;
    for (int trial = 0;; ++trial) {
        double gain = 0;
        double room = 0;
        for (int resource = 0; resource < sequence_.resourceCount(); ++resource) {
            const auto [ownGain, ownRoom] = bestGain(resource, box, charges);
            gain += ownGain;
            room += ownRoom;
        }
        if (trial == 20 || room == large.second || room == small.second || (trial == 0 && room <= spare_)) {
            return all - gain - price_ * spare_;
        }
        (room > spare_ ? large : small) = {gain + price_ * room, room};
        price_ = std::max(0.0, (large.first - small.first) / (large.second - small.second));
    }
}

void OverflowBound::answer(const Box& box, const Charges& charges, double softness) {
    double price = price_;
    for (int trial = 0; trial < 3; ++trial) {
        double room = 0;
        double variance = 1e-9;
        for (int resource = 0; resource < sequence_.resourceCount(); ++resource) {
            const auto [first, end] = open_[resource];
            const auto roomOf = [&](int level) {
                return static_cast<double>(stretches_.levels[level] - box.lower[resource]);
            };
            double saved = 0;
            double best = 0;
            for (int level = first; level < end; ++level) {
                best = std::max<double>(
                    best, chances_[level] = static_cast<float>((saved += charges[level]) - price * roomOf(level)));
            }
            double sum = first < end ? std::exp(-best / softness) : 1;
            double mean = 0;
            double square = 0;
            for (int level = first; level < end; ++level) {
                const double weight =
                    std::exp((std::exchange(chances_[level], static_cast<float>(sum)) - best) / softness);
                sum += weight;
                mean += weight * roomOf(level);
                square += weight * roomOf(level) * roomOf(level);
            }
            std::transform(&chances_[first], &chances_[end], &chances_[first],
                           [sum](float below) { return static_cast<float>(below / sum); });
            room += mean / sum;
            variance += square / sum - mean * mean / sum / sum;
        }
        const double limit = 0.5 * price + softness / (1 + spare_);
        price = std::max(0.0, price + std::clamp(softness * (room - spare_) / std::abs(variance), -limit, limit));
    }
}

void OverflowBound::findHeaviestSet() {
    int item = -1;
    const auto advanceTo = [&](int next) {
        for (; item < next; ++item) {
            weights_[item + 1] = item >= 0 ? weights_[item] : 0;
            choices_[item + 1] = {item, -1};
        }
    };
    for (std::size_t index = 0; index < sequence_.uses().size(); ++index) {
        const Sequence::Use& use = sequence_.uses()[index];
        advanceTo(use.item);
        const int offset = stretches_.firstStretches[index] - stretches_.firstLevels[use.resource];
        const int end = std::min(open_[use.resource].end + 1, stretches_.firstStretches[index + 1] - offset);
        for (int level = open_[use.resource].first; level < end; ++level) {
            const int first = stretches_.firstItems[offset + level];
            if (const float weight = weights_[first] + chances_[level]; weight > weights_[item]) {
                weights_[item] = weight;
                choices_[item] = {first, level};
            }
        }
        effort_ += 1 + std::max(0, end - open_[use.resource].first);
    }
    counts_.assign(chances_.size(), 0);
    for (; item >= 0; item = choices_[item].first) {
        if (choices_[item].second >= 0) {
            ++counts_[choices_[item].second];
        }
    }
}

double OverflowBound::raise(const Box& box, Charges& charges, double goal, const std::function<bool()>& shouldStop) {
    constexpr int roundsInTrend = 12;
    const Amounts& levels = stretches_.levels;
    for (int resource = 0; resource < sequence_.resourceCount(); ++resource) {
        const auto firstAbove = [&](Amount amount) {
            return static_cast<int>(std::upper_bound(levels.begin() + stretches_.firstLevels[resource],
                                                     levels.begin() + stretches_.firstLevels[resource + 1], amount) -
                                    levels.begin());
        };
        open_[resource] = {firstAbove(box.lower[resource]), firstAbove(box.upper[resource])};
        chances_[open_[resource].end] = 1;
    }
    spare_ = static_cast<double>(sequence_.budget() - sumOf(box.lower));
    const bool isRoot = charges.empty();
    charges.resize(levels.size());
    meanChances_.assign(levels.size(), 0);
    bound_ = leastCharge(box, charges);
    double earlier = bound_;
    for (int round = 1; round <= (isRoot ? 300 : 60) && bound_ <= goal && !shouldStop(); ++round) {
        const double share = 1 / (round * 0.5 + (isRoot ? 0.5 : 6));
        answer(box, charges, 0.03 * std::sqrt(goal) * std::sqrt(10 * share) + 1e-3);
        findHeaviestSet();
        for (std::size_t level = 0; level < levels.size(); ++level) {
            charges[level] += static_cast<float>(share) * (counts_[level] - charges[level]);
            meanChances_[level] += (chances_[level] - meanChances_[level]) / round;
        }
        bound_ = leastCharge(box, charges);
        if (!isRoot && round % roundsInTrend == 0 && 6 * (bound_ - std::exchange(earlier, bound_)) < goal - bound_) {
            break;
        }
    }
    return bound_;
}

void OverflowBound::tighten(Box& box, const Charges& charges, double goal) {
    for (int resource = 0; resource < sequence_.resourceCount(); ++resource) {
        // A choice stands for the amounts from its level to below the next.
        const double least = bestGain(resource, box, charges).first - (goal - bound_);
        const Amount lower = box.lower[resource];
        const auto [first, end] = open_[resource];
        int lowest = least <= 0 ? first - 1 : end;
        int highest = first - 1;
        double saved = 0;
        for (int level = first; level < end; ++level) {
            if ((saved += charges[level]) - price_ * static_cast<double>(stretches_.levels[level] - lower) >= least) {
                lowest = std::min(lowest, level);
                highest = level;
            }
        }
        box.lower[resource] = lowest >= first ? stretches_.levels[lowest] : lower;
        box.upper[resource] = std::min(box.upper[resource], stretches_.levels[highest + 1] - 1);
    }
}

std::pair<int, Amount> OverflowBound::doubt(const Charges& charges) const {
    std::tuple best(0.0, -1, Amount{0});
    for (int resource = 0; resource < sequence_.resourceCount(); ++resource) {
        double doubts = 0;
        std::pair middle(0.0, 0);
        for (int level = open_[resource].first; level < open_[resource].end; ++level) {
            const double own = meanChances_[level] * (1 - meanChances_[level]);
            doubts += (own + 1e-4) * (charges[level] + 0.01);
            middle = std::max(middle, {own, level});
        }
        best = std::max(best, {doubts, doubts > 0 ? resource : -1, stretches_.levels[middle.second]});
    }
    return {std::get<1>(best), std::get<2>(best)};
}

} // namespace swy::packing
