#include "engine/kinds/basestation/summary.h"

#include "engine/core/text.h"

#include <algorithm>
#include <cmath>

namespace swy::basestation {

namespace {

constexpr int shownDigits = 4;

} // namespace

double shownLength(const Scenario& scenario, const Transmission& transmission) {
    return roundToDigits(std::sqrt(squaredDistance(scenario.stations[transmission.station].position,
                                                   scenario.users[transmission.user].position)),
                         shownDigits);
}

std::vector<Figure> summarise(const Scenario& scenario, const Schedule& schedule) {
    std::vector<bool> isUsed(scenario.stations.size());
    double served = 0;
    double longest = 0;
    for (const Round& round : schedule) {
        for (const Transmission& transmission : round) {
            isUsed[transmission.station] = true;
            longest = std::max(longest, shownLength(scenario, transmission));
            ++served;
        }
    }

    std::vector<Figure> figures{
        {msg("Users in a round, on average"),
         std::round(10 * served / std::max(1.0, static_cast<double>(schedule.size()))) / 10},
        {msg("Stations in use"), static_cast<double>(std::count(isUsed.begin(), isUsed.end(), true))},
        {scenario.unit.empty() ? msg("Longest transmission") : msg("Longest transmission (%1)", scenario.unit),
         longest}};

    const auto locked = std::count_if(scenario.users.begin(), scenario.users.end(), [](const User& user) {
        return user.lockedRound != none || user.lockedStation != none;
    });
    if (locked > 0) {
        figures.push_back({msg("Locked users, which the bound assumes"), static_cast<double>(locked)});
    }
    return figures;
}

} // namespace swy::basestation
