#include "engine/kinds/trench/summary.h"

#include "engine/core/text.h"

namespace swy::trench {

std::vector<Figure> summarise(const Scenario& scenario, const Layout& layout) {
    const Assessment assessment = assess(scenario, layout);
    double secondaries = 0;
    double locks = 0;
    for (std::size_t node = 0; node < scenario.nodes.size(); ++node) {
        secondaries += layout.isSecondary[node] && !layout.isPrimary[node] ? 1 : 0;
        locks += scenario.nodes[node].lock != Lock::Free ? 1 : 0;
    }
    std::vector<Figure> figures{{msg("Trench cost"), roundToDigits(assessment.trenchCost, 10)},
                                {msg("Cable cost"), roundToDigits(assessment.cableCost, 10)},
                                {msg("Metres to dig"), roundToDigits(assessment.dugLength, 10)},
                                {msg("Metres of cable"), roundToDigits(assessment.cableLength, 10)},
                                {msg("Secondaries"), secondaries}};
    if (locks > 0) {
        figures.push_back({msg("Locks, which the bound assumes"), locks});
    }
    return figures;
}

} // namespace swy::trench
