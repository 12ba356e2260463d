#include "engine/kinds/packing/methods/automatic/exchange_search.h"

#include "engine/core/assertion.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace swy::packing {
namespace {

/// Partners are found from the first so many uses, which limits the time of a start.
constexpr std::size_t mostSampledUses = 20'000;

// Filling gives each resource an amount in proportion to this power of its whole use. It is below 1, since a rare
// resource strays further from its mean. A portion is one of so many parts of an even share of what is spare.
constexpr double useExponent = 0.75;
constexpr int portionsPerShare = 4;

// Once in so many times, a partner moves too, or a second resource is raised.
constexpr int partnerOdds = 3;
constexpr int secondRaiseOdds = 4;
/// Random resources that are offered what a step leaves over.
constexpr int refillTries = 3;

// A change is drawn evenly on a logarithmic scale, so that fine and coarse steps both occur. It reaches up to a share
// of the mean amount, and down to a share of that reach or a part of a quantum, whichever is more.
constexpr double reachOfMean = 0.5;
constexpr double leastReach = 1.5;
constexpr double finestShareOfReach = 0.002;
constexpr double finestChange = 0.3;

// The temperature begins at this times the root of the batches, and falls to a share of that. Hotter roams further.
constexpr double firstHeat = 0.08;
constexpr double lastHeatShare = 0.15;

/// For each resource, the one that is most often used next to it.
std::vector<int> partnersOf(const Sequence& sequence) {
    std::vector<int> partners(sequence.resourceCount());
    std::map<std::pair<int, int>, int> meetings;
    std::vector<int> most(partners.size());
    for (std::size_t use = 1; use < std::min(mostSampledUses, sequence.uses().size()); ++use) {
        const auto [one, other] = std::minmax(sequence.uses()[use - 1].resource, sequence.uses()[use].resource);
        if (one == other) {
            continue;
        }
        const int count = ++meetings[{one, other}];
        for (const int resource : {one, other}) {
            if (count > most[resource]) {
                most[resource] = count;
                partners[resource] = one + other - resource;
            }
        }
    }
    return partners;
}

} // namespace

ExchangeSearch::ExchangeSearch(const Sequence& sequence, std::uint64_t seed)
    : sequence_(sequence), evaluator_(sequence), random_(seed), partners_(partnersOf(sequence)) {
    offer(sequence.least());
}

// The lowest against its whole use comes first, in ever smaller portions.
void ExchangeSearch::fill(Amounts& bin) const {
    const auto fullness = [&](int resource) {
        if (bin[resource] >= sequence_.most()[resource]) {
            return std::numeric_limits<double>::infinity();
        }
        const auto wholeUse = static_cast<double>(sequence_.track(resource).sums.back());
        return static_cast<double>(bin[resource]) / std::pow(wholeUse, useExponent);
    };
    std::vector<std::pair<double, int>> heap;
    for (int resource = 0; resource < sequence_.resourceCount(); ++resource) {
        heap.emplace_back(-fullness(resource), resource);
    }
    std::make_heap(heap.begin(), heap.end());

    Amount spare = sequence_.budget() - sumOf(bin);
    while (spare > 0) {
        std::pop_heap(heap.begin(), heap.end());
        const int resource = heap.back().second;
        const Amount portion = std::min(sequence_.most()[resource] - bin[resource],
                                        1 + spare / (portionsPerShare * sequence_.resourceCount()));
        bin[resource] += portion;
        spare -= portion;
        heap.back().first = -fullness(resource);
        std::push_heap(heap.begin(), heap.end());
    }
}

void ExchangeSearch::offer(Amounts bin) {
    fill(bin);
    if (const int count = evaluator_.count(bin); count <= bestCount_) {
        best_ = current_ = std::move(bin);
        bestCount_ = count_ = count;
    }
}

void ExchangeSearch::move(Amounts& bin, int resource, Amount change) {
    const auto shift = [&](int moved) {
        bin[moved] = std::clamp(bin[moved] + change, sequence_.least()[moved], sequence_.most()[moved]);
    };
    shift(resource);
    if (random_.below(partnerOdds) == 0) {
        shift(partners_[resource]);
    }
}

Amounts ExchangeSearch::drawNeighbour() {
    Amounts bin = current_;
    const int count = sequence_.resourceCount();
    const double reach =
        std::max(leastReach, reachOfMean * static_cast<double>(sequence_.budget()) / std::max(1, count));
    const double finest = std::max(finestShareOfReach, finestChange / reach);
    const auto change = static_cast<Amount>(1 + reach * std::pow(finest, random_.fraction()));
    const int raises = random_.below(secondRaiseOdds) == 0 ? 2 : 1;
    if (count == 0) {
        return bin;
    }

    for (int raised = 0; raised < raises; ++raised) {
        move(bin, random_.below(count), change);
    }

    // Others give way, at first by no more than the change each.
    for (int tries = 0; sumOf(bin) > sequence_.budget(); ++tries) {
        const Amount excess = sumOf(bin) - sequence_.budget();
        move(bin, random_.below(count), -std::min(excess, tries < count ? change : excess));
    }

    for (int tries = 0; tries < refillTries && sumOf(bin) < sequence_.budget(); ++tries) {
        const int resource = random_.below(count);
        bin[resource] = std::min(sequence_.most()[resource], bin[resource] + sequence_.budget() - sumOf(bin));
    }
    return bin;
}

void ExchangeSearch::step(double progress) {
    Amounts bin = drawNeighbour();
    SWY_ASSERT(sumOf(bin) <= sequence_.budget());

    // The worsening that would be accepted is drawn first, so that counting can end there.
    const double temperature = firstHeat * std::sqrt(bestCount_) * std::pow(lastHeatShare, progress);
    const int limit = count_ + 1 + static_cast<int>(temperature * random_.exponential());
    if (const int batches = evaluator_.count(bin, limit); batches < limit) {
        current_ = std::move(bin);
        count_ = batches;
    }

    if (count_ < bestCount_) {
        best_ = current_;
        bestCount_ = count_;
        // Only here, as the plain count is slow. It must not use `evaluator_`, whose effort steers the solve.
        SWY_ASSERT(bestCount_ == plainCount(sequence_, best_));
    }
}

} // namespace swy::packing
