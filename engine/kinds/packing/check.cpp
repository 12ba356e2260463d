#include "engine/kinds/packing/check.h"

#include "engine/core/text.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace swy::packing {
namespace {

/// Sums are shown without the noise of their last digits.
constexpr int shownDigits = 12;

/// The first resource of which the bin has too little for `item` on top of `sums`, or -1.
int firstLacking(const Scenario& scenario, const Packing& packing, const std::vector<double>& sums, int item) {
    for (const auto& [resource, amount] : scenario.needsOf(item, item + 1)) {
        if (sums[resource] + amount > packing.bin[resource] + tolerance) {
            return resource;
        }
    }
    return -1;
}

/// A relaxed plan may pass the size and the locks, but never stay below a lock.
void checkBin(const Scenario& scenario, const Packing& packing, Diagnostics& violations) {
    if (const double total = std::accumulate(packing.bin.begin(), packing.bin.end(), 0.0);
        total > packing.size.value_or(scenario.size) + tolerance) {
        violations.push_back(error(msg("The amounts add up to %1, but the magazine holds %2.",
                                       roundToDigits(total, shownDigits), packing.size.value_or(scenario.size)),
                                   {.field = "size"}));
    }

    for (int index = 0; index < std::ssize(packing.bin); ++index) {
        const Resource& resource = scenario.resources[index];
        const double excess = packing.bin[index] - resource.lock.value_or(packing.bin[index]);
        if (excess < -tolerance || (excess > tolerance && !packing.size)) {
            violations.push_back(error(msg("The plan has %1 of %2, which is locked at %3.", packing.bin[index],
                                           resource.name, resource.lock.value_or(0)),
                                       {.entity = resourceEntity(index)}));
        }
    }
}

} // namespace

void forEachBatch(const Scenario& scenario, const Packing& packing, const std::function<void(const Batch&)>& visit) {
    std::vector<double> sums(scenario.resources.size());
    Batch batch;
    for (std::size_t index = 0; index < packing.starts.size(); ++index) {
        batch.first = packing.starts[index];
        batch.end = packing.endOf(index, scenario);
        batch.used.clear();
        for (const auto& [resource, amount] : scenario.needsOf(batch.first, batch.end)) {
            if (sums[resource] == 0) {
                batch.used.push_back({resource});
            }
            sums[resource] += amount;
        }

        const bool goesOn = batch.end < scenario.itemCount() && !scenario.isBreak[batch.end];
        batch.endedBy = goesOn ? firstLacking(scenario, packing, sums, batch.end) : -1;

        for (Need& need : batch.used) {
            need.amount = std::exchange(sums[need.resource], 0);
        }
        visit(batch);
    }
}

Verdict check(const Scenario& scenario, const Packing& packing) {
    const std::vector<int>& starts = packing.starts;
    const bool spansItems =
        starts.empty() ? scenario.itemCount() == 0 : starts.front() == 0 && starts.back() < scenario.itemCount();
    if (!spansItems || std::adjacent_find(starts.begin(), starts.end(), std::greater_equal()) != starts.end()) {
        return {.violations = {error(
                    msg("The batches must begin at rising positions, from 0 to below %1.", scenario.itemCount()))}};
    }

    Verdict verdict{static_cast<double>(starts.size()), {}, packing.size.has_value()};
    checkBin(scenario, packing, verdict.violations);
    forEachBatch(scenario, packing, [&](const Batch& batch) {
        for (const auto& [resource, amount] : batch.used) {
            if (amount > packing.bin[resource] + tolerance) {
                verdict.violations.push_back(error(
                    msg("The batch that begins here needs %1 of %2, but the magazine has %3.",
                        roundToDigits(amount, shownDigits), scenario.resources[resource].name, packing.bin[resource]),
                    {.entity = itemEntity(batch.first)}));
                verdict.violations.back().related = {resourceEntity(resource)};
            }
        }
        for (int item = batch.first + 1; item < batch.end; ++item) {
            if (scenario.isBreak[item]) {
                verdict.violations.push_back(
                    error(msg("A batch must begin here."), {.entity = itemEntity(item), .field = "breakBefore"}));
            }
        }
    });
    return verdict;
}

} // namespace swy::packing
