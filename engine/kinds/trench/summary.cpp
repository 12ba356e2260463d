#include "engine/kinds/trench/summary.h"

#include "engine/core/text.h"

namespace swy::trench {
namespace {

/// Few enough to hide the rounding of sums.
constexpr int figureDigits = 10;

} // namespace

std::vector<Figure> summarise(const Scenario& scenario, const Layout& layout) {
    const Assessment assessment = assess(scenario, layout);
    double secondaries = 0;
    double locks = 0;
    for (std::size_t node = 0; node < scenario.nodes.size(); ++node) {
        if (layout.isSecondary[node] && !layout.isPrimary[node]) {
            ++secondaries;
        }
        if (scenario.nodes[node].lock != Lock::Free) {
            ++locks;
        }
    }

    std::vector<Figure> figures{{msg("Trench cost"), roundToDigits(assessment.trenchCost, figureDigits)},
                                {msg("Cable cost"), roundToDigits(assessment.cableCost, figureDigits)},
                                {msg("Metres to dig"), roundToDigits(assessment.dugLength, figureDigits)},
                                {msg("Metres of cable"), roundToDigits(assessment.cableLength, figureDigits)},
                                {msg("Secondaries"), secondaries}};
    if (locks > 0) {
        figures.push_back({msg("Locks, which the bound assumes"), locks});
    }
    return figures;
}

} // namespace swy::trench
