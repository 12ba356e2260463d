#include "engine/kinds/freight/summary.h"

#include <algorithm>
#include <cmath>

namespace swy::freight {

std::vector<Figure> summarise(const Scenario& scenario, const Trains& trains) {
    constexpr std::size_t mostHubsListed = 4;
    const Assessment assessment = assess(scenario, trains);
    std::vector<Figure> figures{
        {msg("Engines"), static_cast<double>(assessment.engines)},
        {msg("Train km"), std::round(assessment.km)},
        {msg("Trains"), static_cast<double>(trains.size())},
        {msg("of them direct"), static_cast<double>(std::count_if(trains.begin(), trains.end(), [](const Train& train) {
             return train.type == TrainType::Direct;
         }))}};

    if (scenario.hubs.size() <= mostHubsListed) {
        for (std::size_t hub = 0; hub < scenario.hubs.size(); ++hub) {
            figures.push_back({msg("Most cars at %1", scenario.nodes[scenario.hubs[hub].node].name),
                               static_cast<double>(assessment.yards[hub].peak)});
        }
    }
    if (!scenario.lockedTrains.empty()) {
        figures.push_back({msg("Locks, which the bound assumes"), static_cast<double>(scenario.lockedTrains.size())});
    }
    return figures;
}

} // namespace swy::freight
