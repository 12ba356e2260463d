#include "engine/kinds/flow/summary.h"

#include "engine/core/text.h"

#include <algorithm>

namespace swy::flow {

std::vector<Figure> summarise(const Scenario& scenario, const Design& design) {
    const Assessment assessment = assess(scenario, design);
    double full = 0;
    double locks = 0;
    for (std::size_t arc = 0; arc < scenario.arcs.size(); ++arc) {
        if (isFull(scenario.arcs[arc], assessment.loads[arc])) {
            ++full;
        }
        if (scenario.arcs[arc].lock != Lock::Free) {
            ++locks;
        }
    }

    std::vector<Figure> figures{
        {msg("Fixed cost"), roundToDigits(assessment.fixedCost, 8)},
        {msg("Cost of carrying"), roundToDigits(assessment.flowCost, 8)},
        {msg("Open arcs"), static_cast<double>(std::count(design.isOpen.begin(), design.isOpen.end(), true))},
        {msg("of them full"), full},
        {msg("Split commodities"),
         static_cast<double>(std::count_if(assessment.pathCounts.begin(), assessment.pathCounts.end(),
                                           [](int count) { return count > 1; }))}};
    if (locks > 0) {
        figures.push_back({msg("Locks, which the bound assumes"), locks});
    }
    return figures;
}

} // namespace swy::flow
