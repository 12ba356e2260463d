#include "engine/kinds/packing/methods/automatic/exchange_search.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace swy::packing {

ExchangeSearch::ExchangeSearch(const Sequence& sequence, std::uint64_t seed)
    : sequence_(sequence), evaluator_(sequence), random_(seed), partners_(sequence.resourceCount()) {
    constexpr std::size_t mostSampled = 20'000;
    std::map<std::pair<int, int>, int> meetings;
    std::vector<int> most(partners_.size());
    for (std::size_t use = 1; use < std::min(mostSampled, sequence.uses().size()); ++use) {
        const auto [one, other] = std::minmax(sequence.uses()[use - 1].resource, sequence.uses()[use].resource);
        const int count = one != other ? ++meetings[{one, other}] : 0;
        for (const int resource : {one, other}) {
            partners_[resource] = count > most[resource] ? one + other - resource : partners_[resource];
            most[resource] = std::max(most[resource], count);
        }
    }
    offer(sequence.least());
}

// The lowest against its whole use comes first, in ever smaller portions.
void ExchangeSearch::fill(Amounts& bin) const {
    const auto fullness = [&](int resource) {
        return bin[resource] >= sequence_.most()[resource]
                   ? 1e300
                   : static_cast<double>(bin[resource]) /
                         std::pow(static_cast<double>(sequence_.track(resource).sums.back()), 0.75);
    };
    std::vector<std::pair<double, int>> heap;
    for (int resource = 0; resource < sequence_.resourceCount(); ++resource) {
        heap.emplace_back(-fullness(resource), resource);
    }
    std::make_heap(heap.begin(), heap.end());
    for (Amount spare = sequence_.budget() - sumOf(bin); spare > 0; std::push_heap(heap.begin(), heap.end())) {
        std::pop_heap(heap.begin(), heap.end());
        const int resource = heap.back().second;
        const Amount portion =
            std::min(sequence_.most()[resource] - bin[resource], 1 + spare / (4 * sequence_.resourceCount()));
        bin[resource] += portion;
        spare -= portion;
        heap.back().first = -fullness(resource);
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
    for (const int moved : {resource, random_.below(3) == 0 ? partners_[resource] : -1}) {
        if (moved >= 0) {
            bin[moved] = std::clamp(bin[moved] + change, sequence_.least()[moved], sequence_.most()[moved]);
        }
    }
}

void ExchangeSearch::step(double progress) {
    Amounts bin = current_;
    const int count = sequence_.resourceCount();
    const double reach = std::max(1.5, 0.5 * static_cast<double>(sequence_.budget()) / std::max(1, count));
    const auto change = static_cast<Amount>(1 + reach * std::pow(std::max(0.002, 0.3 / reach), random_.fraction()));
    for (int raised = random_.below(4) == 0 ? 2 : 1; raised > 0 && count > 0; --raised) {
        move(bin, random_.below(count), change);
    }
    for (int tries = 0; sumOf(bin) > sequence_.budget(); ++tries) {
        const Amount excess = sumOf(bin) - sequence_.budget();
        move(bin, random_.below(count), -std::min(excess, tries < count ? change : excess));
    }
    for (int tries = 0; tries < 3 && sumOf(bin) < sequence_.budget(); ++tries) {
        const int resource = random_.below(count);
        bin[resource] = std::min(sequence_.most()[resource], bin[resource] + sequence_.budget() - sumOf(bin));
    }
    const double temperature = 0.08 * std::sqrt(bestCount_) * std::pow(0.15, progress);
    const int limit = count_ + 1 + static_cast<int>(temperature * random_.exponential());
    if (const int batches = evaluator_.count(bin, limit); batches < limit) {
        current_ = std::move(bin);
        count_ = batches;
    }
    if (count_ < bestCount_) {
        best_ = current_;
        bestCount_ = count_;
    }
}

} // namespace swy::packing
