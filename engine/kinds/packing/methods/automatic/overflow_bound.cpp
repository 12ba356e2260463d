#include "engine/kinds/packing/methods/automatic/overflow_bound.h"

#include "engine/core/assertion.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

namespace swy::packing {
namespace {

// More levels give a closer bound, and take time and memory: each use has a stretch for each level of its resource.
constexpr std::size_t mostStretches = 12'000'000;
constexpr std::size_t fewestLevels = 2;
constexpr std::size_t mostLevels = 64;

/// Any price gives a valid bound, so the search for the best may be cut off.
constexpr int mostPriceTrials = 20;
// The softened answer takes a few Newton steps on the price. Each changes it by a limited share, and never divides by
// 0.
constexpr int newtonSteps = 3;
constexpr double mostPriceChange = 0.5;
constexpr double leastVariance = 1e-9;

// Rounds of `raise`. A node inherits its parent's charges, so it needs fewer than the root, and takes smaller steps:
// round n mixes in a share of 1 / (n * shareDecay + delay).
constexpr int rootRounds = 300;
constexpr int nodeRounds = 60;
constexpr double shareDecay = 0.5;
constexpr double rootDelay = 0.5;
constexpr double nodeDelay = 6;
// The softness grows with the roots of the goal and of that share. A softer answer is steadier, and further from the
// best.
constexpr double softnessScale = 0.03;
constexpr double softnessPerShare = 10;
constexpr double leastSoftness = 1e-3;
// A node is branched on when the gain of its last rounds, repeated so many times, would not reach the goal.
constexpr int roundsInTrend = 12;
constexpr int trendsAhead = 6;

// These let every open level count for a little in the choice of a branch, even without doubt or charge.
constexpr double leastDoubt = 1e-4;
constexpr double leastChargeOfDoubt = 0.01;

} // namespace

Stretches::Stretches(const Sequence& sequence, const Box& box) {
    chooseLevels(sequence, box);
    findStretches(sequence);
}

void Stretches::chooseLevels(const Sequence& sequence, const Box& box) {
    const auto levelCount =
        static_cast<Amount>(std::clamp(mostStretches / (sequence.uses().size() + 1), fewestLevels, mostLevels));
    for (int resource = 0; resource < sequence.resourceCount(); ++resource) {
        firstLevels.push_back(static_cast<int>(levels.size()));
        const Amount step = 1 + (box.upper[resource] - box.lower[resource]) / levelCount;
        for (Amount level = box.lower[resource] + step; level <= box.upper[resource]; level += step) {
            levels.push_back(level);
        }
        levels.push_back(box.upper[resource] + 1);
    }
    firstLevels.push_back(static_cast<int>(levels.size()));
}

void Stretches::findStretches(const Sequence& sequence) {
    // For each resource, its uses so far.
    std::vector<int> ranks(sequence.resourceCount());
    // For each level, the use of its resource at which its last stretch began.
    std::vector<int> tails(levels.size());
    auto window = sequence.windows().begin();

    for (const Sequence::Use& use : sequence.uses()) {
        window = std::upper_bound(window, sequence.windows().end(), use.item) - 1;
        firstStretches.push_back(static_cast<int>(firstItems.size()));
        const Sequence::Track& track = sequence.track(use.resource);
        const Amount total = track.sums[++ranks[use.resource]];

        for (int level = firstLevels[use.resource]; level < firstLevels[use.resource + 1]; ++level) {
            if (total < levels[level]) {
                break;
            }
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

double OverflowBound::roomFor(int level, int resource, const Box& box) const {
    return static_cast<double>(stretches_.levels[level] - box.lower[resource]);
}

OverflowBound::Gain OverflowBound::bestGain(int resource, const Box& box, const Charges& charges) const {
    Gain best;
    double saved = 0;
    for (int level = open_[resource].first; level < open_[resource].end; ++level) {
        const double room = roomFor(level, resource, box);
        saved += charges[level];
        if (const double net = saved - price_ * room; net > best.net) {
            best = {net, room};
        }
    }
    return best;
}

// The best price is where the room taken passes what is spare; each trial is where two tangents meet.
double OverflowBound::leastCharge(const Box& box, const Charges& charges) {
    // What the box's lower corner pays: a batch for each window, and the charges of all levels above it.
    double all = sequence_.windowCount();
    for (int resource = 0; resource < sequence_.resourceCount(); ++resource) {
        all = std::accumulate(charges.begin() + open_[resource].first,
                              charges.begin() + stretches_.firstLevels[resource + 1], all);
    }

    // The last choices that took too much room, and that did not.
    struct Tangent {
        double saved = 0;
        double room = 0;
    };
    Tangent large;
    Tangent small;
    price_ = 0;

    for (int trial = 0;; ++trial) {
        double gain = 0;
        double room = 0;
        for (int resource = 0; resource < sequence_.resourceCount(); ++resource) {
            const auto [ownGain, ownRoom] = bestGain(resource, box, charges);
            gain += ownGain;
            room += ownRoom;
        }

        const bool isRepeated = room == large.room || room == small.room;
        const bool allFits = trial == 0 && room <= spare_;
        if (trial == mostPriceTrials || isRepeated || allFits) {
            return all - gain - price_ * spare_;
        }
        if (room > spare_) {
            large = {gain + price_ * room, room};
        } else {
            small = {gain + price_ * room, room};
        }
        price_ = std::max(0.0, (large.saved - small.saved) / (large.room - small.room));
    }
}

// The resource reaches each open level, or none, with a weight that is exponential in what that gains. A level
// overflows if the choice is below it.
OverflowBound::Spread OverflowBound::soften(int resource, const Box& box, const Charges& charges, double price,
                                            double softness) {
    const auto [first, end] = open_[resource];

    // For now, `chances_` holds the gains. The best is taken off them, so that no weight overflows.
    double saved = 0;
    double best = 0;
    for (int level = first; level < end; ++level) {
        saved += charges[level];
        chances_[level] = static_cast<float>(saved - price * roomFor(level, resource, box));
        best = std::max<double>(best, chances_[level]);
    }

    // Then it holds the weight of the choices below each level, and at last their share.
    double sum = first < end ? std::exp(-best / softness) : 1;
    double mean = 0;
    double square = 0;
    for (int level = first; level < end; ++level) {
        const double weight = std::exp((chances_[level] - best) / softness);
        const double room = roomFor(level, resource, box);
        chances_[level] = static_cast<float>(sum);
        sum += weight;
        mean += weight * room;
        square += weight * room * room;
    }
    std::transform(&chances_[first], &chances_[end], &chances_[first],
                   [sum](float below) { return static_cast<float>(below / sum); });
    return {mean / sum, square / sum - mean * mean / sum / sum};
}

// The price is led to where the expected room is what is spare.
void OverflowBound::answer(const Box& box, const Charges& charges, double softness) {
    double price = price_;
    for (int trial = 0; trial < newtonSteps; ++trial) {
        double room = 0;
        double variance = leastVariance;
        for (int resource = 0; resource < sequence_.resourceCount(); ++resource) {
            const Spread spread = soften(resource, box, charges, price, softness);
            room += spread.mean;
            variance += spread.variance;
        }

        const double limit = mostPriceChange * price + softness / (1 + spare_);
        price = std::max(0.0, price + std::clamp(softness * (room - spare_) / std::abs(variance), -limit, limit));
    }
}

// Weighted interval scheduling over the items; a stretch weighs its level's chance.
void OverflowBound::findHeaviestSet() {
    int item = -1;
    const auto advanceTo = [&](int next) {
        for (; item < next; ++item) {
            weights_[item + 1] = item >= 0 ? weights_[item] : 0;
            choices_[item + 1] = {item, noLevel};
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
    for (; item >= 0; item = choices_[item].before) {
        if (choices_[item].level != noLevel) {
            ++counts_[choices_[item].level];
        }
    }
}

void OverflowBound::openLevels(const Box& box) {
    const Amounts& levels = stretches_.levels;
    for (int resource = 0; resource < sequence_.resourceCount(); ++resource) {
        const auto firstAbove = [&](Amount amount) {
            return static_cast<int>(std::upper_bound(levels.begin() + stretches_.firstLevels[resource],
                                                     levels.begin() + stretches_.firstLevels[resource + 1], amount) -
                                    levels.begin());
        };
        open_[resource] = {firstAbove(box.lower[resource]), firstAbove(box.upper[resource])};
        // The first level beyond the box overflows for certain.
        chances_[open_[resource].end] = 1;
    }
    spare_ = static_cast<double>(sequence_.budget() - sumOf(box.lower));
    SWY_ASSERT(spare_ >= 0);
}

// Fictitious play: the bin answers the charges, the heaviest set answers the bin, and is mixed into the charges.
double OverflowBound::raise(const Box& box, Charges& charges, double goal, const std::function<bool()>& shouldStop) {
    openLevels(box);
    const std::size_t levelCount = stretches_.levels.size();
    const bool isRoot = charges.empty();
    charges.resize(levelCount);
    meanChances_.assign(levelCount, 0);
    bound_ = leastCharge(box, charges);
    double earlier = bound_;

    const int rounds = isRoot ? rootRounds : nodeRounds;
    const double delay = isRoot ? rootDelay : nodeDelay;
    for (int round = 1; round <= rounds; ++round) {
        if (bound_ > goal || shouldStop()) {
            break;
        }
        const double share = 1 / (round * shareDecay + delay);
        answer(box, charges, softnessScale * std::sqrt(goal) * std::sqrt(softnessPerShare * share) + leastSoftness);
        findHeaviestSet();
        for (std::size_t level = 0; level < levelCount; ++level) {
            charges[level] += static_cast<float>(share) * (counts_[level] - charges[level]);
            meanChances_[level] += (chances_[level] - meanChances_[level]) / round;
        }
        bound_ = leastCharge(box, charges);

        if (!isRoot && round % roundsInTrend == 0) {
            if (trendsAhead * (bound_ - earlier) < goal - bound_) {
                break;
            }
            earlier = bound_;
        }
    }
    return bound_;
}

void OverflowBound::tighten(Box& box, const Charges& charges, double goal) {
    for (int resource = 0; resource < sequence_.resourceCount(); ++resource) {
        // A choice stands for the amounts from its level to below the next, and `first - 1` for those below all. One
        // that gains less than this would lift the bound above the goal.
        const double least = bestGain(resource, box, charges).net - (goal - bound_);
        const auto [first, end] = open_[resource];
        int lowest = least <= 0 ? first - 1 : end;
        int highest = first - 1;
        double saved = 0;

        for (int level = first; level < end; ++level) {
            saved += charges[level];
            if (saved - price_ * roomFor(level, resource, box) >= least) {
                lowest = std::min(lowest, level);
                highest = level;
            }
        }

        if (lowest >= first) {
            box.lower[resource] = stretches_.levels[lowest];
        }
        box.upper[resource] = std::min(box.upper[resource], stretches_.levels[highest + 1] - 1);
    }
}

std::optional<OverflowBound::Split> OverflowBound::doubt(const Charges& charges) const {
    std::optional<Split> best;
    double bestDoubts = 0;
    for (int resource = 0; resource < sequence_.resourceCount(); ++resource) {
        double doubts = 0;
        // The greatest doubt, and its level: that whose chance is nearest to a half.
        std::pair middle(0.0, 0);
        for (int level = open_[resource].first; level < open_[resource].end; ++level) {
            const double own = meanChances_[level] * (1 - meanChances_[level]);
            doubts += (own + leastDoubt) * (charges[level] + leastChargeOfDoubt);
            middle = std::max(middle, {own, level});
        }
        if (doubts > 0 && doubts >= bestDoubts) {
            bestDoubts = doubts;
            best = {resource, stretches_.levels[middle.second]};
        }
    }
    return best;
}

} // namespace swy::packing
