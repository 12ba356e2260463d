#include "engine/kinds/packing/methods/shared/sequence.h"

#include "engine/core/text.h"
#include "engine/kinds/packing/check.h"

#include <algorithm>
#include <cmath>

namespace swy::packing {
namespace {

/// The greatest decimal fraction that divides all needs; without one, as fine a step as the sums have room for.
double quantumOf(const Scenario& scenario) {
    double total = 1e-3;
    for (const Need& need : scenario.needs) {
        total += need.amount;
    }
    for (int digits = 0; digits <= 6 && total * std::pow(10, digits) < 0x1p58; ++digits) {
        const double scale = std::pow(10, digits);
        Amount divisor = 0;
        if (std::all_of(scenario.needs.begin(), scenario.needs.end(), [&](const Need& need) {
                const double scaled = need.amount * scale;
                divisor = std::gcd(divisor, std::llround(scaled));
                return std::abs(scaled - std::round(scaled)) <= 1e-15 * scaled;
            })) {
            return static_cast<double>(std::max<Amount>(1, divisor)) / scale;
        }
    }
    return total * 0x1p-58;
}

/// Three thirds typed as 0.666667 are to fit into 2. The checker allows its tolerance for the total, and again for each
/// resource.
constexpr double overfill = 1.2 * tolerance;

/// What fits into `room`; no sum of needs exceeds the cap.
Amount fitting(double room, double quantum) {
    return static_cast<Amount>(std::clamp(std::floor(room / quantum), -1.0, 0x1p59));
}

} // namespace

double leastSize(const Scenario& scenario) {
    const std::vector<double> largest = largestNeeds(scenario);
    double size = 0;
    for (std::size_t resource = 0; resource < largest.size(); ++resource) {
        size += scenario.resources[resource].lock.value_or(largest[resource]);
    }
    return size;
}

Sequence::Sequence(const Scenario& scenario)
    : scenario_(scenario), quantum_(quantumOf(scenario)), tracks_(scenario.resources.size()) {
    addUses();
    findLimits();
    resize(scenario.size);
}

void Sequence::addUses() {
    for (int item = 0; item < itemCount(); ++item) {
        windows_.insert(windows_.end(), scenario_.isBreak[item] ? 1 : 0, item);
        windowStarts_.push_back(windows_.back());
        for (const Need& need : scenario_.needsOf(item, item + 1)) {
            for (const Track& track : uses_.size() % tracks_.size() == 0 ? std::span(tracks_) : std::span<Track>()) {
                checkpoints_.push_back(static_cast<int>(track.items.size()));
            }
            const Amount amount =
                uses_.emplace_back(Use{item, need.resource, std::llround(need.amount / quantum_)}).amount;
            Track& track = tracks_[need.resource];
            track.evenAmount = track.items.empty() || track.evenAmount == amount ? amount : 0;
            track.items.push_back(item);
            track.sums.push_back(track.sums.back() + amount);
        }
    }
    windows_.push_back(itemCount());
}

void Sequence::findLimits() {
    for (int resource = 0; resource < resourceCount(); ++resource) {
        const Track& track = tracks_[resource];
        Amount least = 0;
        Amount most = 0;
        for (std::size_t use = 0, first = 0; use < track.items.size(); ++use) {
            first = track.items[first] < windowStarts_[track.items[use]] ? use : first;
            least = std::max(least, track.sums[use + 1] - track.sums[use]);
            most = std::max(most, track.sums[use + 1] - track.sums[first]);
        }
        if (const std::optional<double> lock = scenario_.resources[resource].lock) {
            const Amount room = fitting(*lock + tolerance / 3, quantum_);
            holdsEachItem_ = holdsEachItem_ && room >= least;
            least = most = std::min(most, room);
        }
        least_.push_back(least);
        most_.push_back(most);
    }
}

void Sequence::resize(double size) {
    Amount locked = 0;
    for (int resource = 0; resource < resourceCount(); ++resource) {
        size -= scenario_.resources[resource].lock.value_or(0);
        locked += scenario_.resources[resource].lock ? least_[resource] : 0;
    }
    budget_ = std::min(sumOf(most_), locked + fitting(size + overfill, quantum_));
}

std::pair<Amount, Amount> Sequence::totalsAround(int resource, Amount amount) const {
    const Track& track = tracks_[resource];
    if (track.evenAmount > 0) {
        return {amount - amount % track.evenAmount,
                (amount + track.evenAmount - 1) / track.evenAmount * track.evenAmount};
    }
    Amount below = 0;
    Amount above = std::max(amount, most_[resource]);
    for (std::size_t use = 0, first = 0; use < track.items.size(); ++use) {
        first = first < use && track.items[first] < windowStarts_[track.items[use]] ? use : first;
        for (; track.sums[use + 1] - track.sums[first] > amount; ++first) {
        }
        below = std::max(below, track.sums[use + 1] - track.sums[first]);
        if (first > 0 && track.items[first - 1] >= windowStarts_[track.items[use]]) {
            above = std::min(above, track.sums[use + 1] - track.sums[first - 1]);
        }
    }
    return {below, below == amount ? amount : above};
}

Packing Sequence::packingOf(std::vector<int> starts) const {
    Packing packing{std::vector<double>(tracks_.size()), std::move(starts)};
    std::vector<double> bin = packing.bin;
    forEachBatch(scenario_, packing, [&bin](const Batch& batch) {
        for (const auto& [resource, amount] : batch.used) {
            bin[resource] = std::max(bin[resource], amount);
        }
    });
    bool isRelaxed = false;
    for (std::size_t resource = 0; resource < bin.size(); ++resource) {
        const std::optional<double> lock = scenario_.resources[resource].lock;
        const bool passesLock = lock && bin[resource] > *lock + tolerance;
        isRelaxed = isRelaxed || passesLock;
        packing.bin[resource] =
            lock && !passesLock ? *lock : roundToDigits(bin[resource], bin[resource] < 1e4 ? 13 : 17);
    }
    double total = std::accumulate(packing.bin.begin(), packing.bin.end(), 0.0);
    for (std::size_t resource = 0; resource < bin.size(); ++resource) {
        if (const double excess = total - scenario_.size; excess > 0.9 * tolerance && excess < 1.4 * tolerance &&
                                                          !scenario_.resources[resource].lock &&
                                                          bin[resource] > excess) {
            packing.bin[resource] -= tolerance / 2;
            total -= tolerance / 2;
        }
    }
    packing.size =
        isRelaxed || total > scenario_.size + tolerance ? std::optional(std::max(total, scenario_.size)) : std::nullopt;
    return packing;
}

Amounts Sequence::amountsOf(const Packing& packing) const {
    Amounts amounts = least_;
    Amounts used(tracks_.size());
    for (std::size_t batch = 0; batch < packing.starts.size(); ++batch) {
        const auto own =
            std::span(uses_).first(firstUse(packing.endOf(batch, scenario_))).subspan(firstUse(packing.starts[batch]));
        for (const Use& use : own) {
            amounts[use.resource] =
                std::clamp(used[use.resource] += use.amount, amounts[use.resource], most_[use.resource]);
        }
        for (const Use& use : own) {
            used[use.resource] = 0;
        }
    }
    // The checker's tolerance is wider than ours.
    return sumOf(amounts) <= budget_ ? amounts : least_;
}

} // namespace swy::packing
