#include "engine/kinds/packing/methods/shared/sequence.h"

#include "engine/core/text.h"
#include "engine/kinds/packing/check.h"

#include <algorithm>
#include <cmath>

namespace swy::packing {
namespace {

/// Any finer step would be below the checker's tolerance.
constexpr int mostDecimals = 6;
/// A decimal fraction is stored with up to this relative error.
constexpr double decimalError = 1e-15;
/// Keeps the quantum above 0 however small the needs are.
constexpr double leastTotal = 1e-3;
// In quanta: all needs together, and a size or lock. Sums of several such stay within an Amount.
constexpr double largestTotal = 0x1p58;
constexpr double largestRoom = 0x1p59;

/// Three thirds typed as 0.666667 are to fit into 2. The checker allows its tolerance for the total, and again for each
/// resource.
constexpr double overfill = 1.2 * tolerance;
// So a total that is over by about one tolerance takes some off a resource, which may then be over by that.
constexpr double leastShiftedExcess = 0.9 * tolerance;
constexpr double mostShiftedExcess = 1.4 * tolerance;
constexpr double shiftedExcess = tolerance / 2;
/// A lock holds this much more, which is well within what the checker allows.
constexpr double lockOverfill = tolerance / 3;

// A plan's amounts lose the noise of their sums, but for large ones, where that could pass the tolerance.
constexpr double largestRoundedAmount = 1e4;
constexpr int roundedDigits = 13;
constexpr int allDigits = 17;

/// The greatest decimal fraction that divides all needs; without one, as fine a step as the sums have room for.
double quantumOf(const Scenario& scenario) {
    double total = leastTotal;
    for (const Need& need : scenario.needs) {
        total += need.amount;
    }

    for (int digits = 0; digits <= mostDecimals && total * std::pow(10, digits) < largestTotal; ++digits) {
        const double scale = std::pow(10, digits);
        Amount divisor = 0;
        const bool dividesAll = std::all_of(scenario.needs.begin(), scenario.needs.end(), [&](const Need& need) {
            const double scaled = need.amount * scale;
            divisor = std::gcd(divisor, std::llround(scaled));
            return std::abs(scaled - std::round(scaled)) <= decimalError * scaled;
        });
        if (dividesAll) {
            return static_cast<double>(std::max<Amount>(1, divisor)) / scale;
        }
    }
    return total / largestTotal;
}

/// What fits into `room`; no sum of needs exceeds the cap.
Amount fitting(double room, double quantum) {
    return static_cast<Amount>(std::clamp(std::floor(room / quantum), -1.0, largestRoom));
}

/// Brings a total that is barely too large within the checker's tolerance, and returns it.
double shiftExcess(const Scenario& scenario, const std::vector<double>& used, std::vector<double>& bin) {
    double total = std::accumulate(bin.begin(), bin.end(), 0.0);
    for (std::size_t resource = 0; resource < bin.size(); ++resource) {
        const double excess = total - scenario.size;
        const bool isBarelyOver = excess > leastShiftedExcess && excess < mostShiftedExcess;
        if (isBarelyOver && !scenario.resources[resource].lock && used[resource] > excess) {
            bin[resource] -= shiftedExcess;
            total -= shiftedExcess;
        }
    }
    return total;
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
        if (scenario_.isBreak[item]) {
            windows_.push_back(item);
        }
        windowStarts_.push_back(windows_.back());
        for (const Need& need : scenario_.needsOf(item, item + 1)) {
            if (uses_.size() % tracks_.size() == 0) {
                for (const Track& track : tracks_) {
                    checkpoints_.push_back(static_cast<int>(track.items.size()));
                }
            }

            const Amount amount = std::llround(need.amount / quantum_);
            uses_.push_back({item, need.resource, amount});
            Track& track = tracks_[need.resource];
            const bool isEven = track.items.empty() || track.evenAmount == amount;
            track.evenAmount = isEven ? amount : 0;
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
        // `first` is the resource's first use in the window of `use`.
        for (std::size_t use = 0, first = 0; use < track.items.size(); ++use) {
            if (track.items[first] < windowStarts_[track.items[use]]) {
                first = use;
            }
            least = std::max(least, track.sums[use + 1] - track.sums[use]);
            most = std::max(most, track.sums[use + 1] - track.sums[first]);
        }

        if (const std::optional<double> lock = scenario_.resources[resource].lock) {
            const Amount room = fitting(*lock + lockOverfill, quantum_);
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
        if (const std::optional<double> lock = scenario_.resources[resource].lock) {
            size -= *lock;
            locked += least_[resource];
        }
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
    // The uses from `first` to `use` are the longest run in a window that stays within `amount`.
    for (std::size_t use = 0, first = 0; use < track.items.size(); ++use) {
        if (first < use && track.items[first] < windowStarts_[track.items[use]]) {
            first = use;
        }
        while (track.sums[use + 1] - track.sums[first] > amount) {
            ++first;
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
        const int digits = bin[resource] < largestRoundedAmount ? roundedDigits : allDigits;
        if (lock && !passesLock) {
            packing.bin[resource] = *lock;
        } else {
            packing.bin[resource] = roundToDigits(bin[resource], digits);
        }
    }

    const double total = shiftExcess(scenario_, bin, packing.bin);
    if (isRelaxed || total > scenario_.size + tolerance) {
        packing.size = std::max(total, scenario_.size);
    }
    return packing;
}

Amounts Sequence::amountsOf(const Packing& packing) const {
    Amounts amounts = least_;
    Amounts used(tracks_.size());
    for (std::size_t batch = 0; batch < packing.starts.size(); ++batch) {
        const std::span<const Use> own = usesOf(packing.starts[batch], packing.endOf(batch, scenario_));
        for (const Use& use : own) {
            used[use.resource] += use.amount;
            amounts[use.resource] = std::clamp(used[use.resource], amounts[use.resource], most_[use.resource]);
        }
        for (const Use& use : own) {
            used[use.resource] = 0;
        }
    }
    // The checker's tolerance is wider than ours.
    return sumOf(amounts) <= budget_ ? amounts : least_;
}

} // namespace swy::packing
