#include "engine/kinds/packing/summary.h"

#include "engine/core/text.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace swy::packing {

std::vector<Figure> summarise(const Scenario& scenario, const Packing& packing) {
    const auto batches = static_cast<double>(packing.starts.size());
    std::vector<Figure> figures{
        {msg("Set-ups that are fixed"),
         static_cast<double>(std::count(scenario.isBreak.begin(), scenario.isBreak.end(), true))},
        {msg("Jobs per batch"), std::round(10 * scenario.itemCount() / std::max(1.0, batches)) / 10},
        {msg("Magazine filled"), roundToDigits(std::accumulate(packing.bin.begin(), packing.bin.end(), 0.0), 10)}};
    if (const auto locks = std::count_if(scenario.resources.begin(), scenario.resources.end(),
                                         [](const Resource& resource) { return resource.lock.has_value(); });
        locks > 0) {
        figures.push_back({msg("Locks, which the bound assumes"), static_cast<double>(locks)});
    }
    return figures;
}

} // namespace swy::packing
