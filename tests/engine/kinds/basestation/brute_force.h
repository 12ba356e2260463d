#pragma once

#include "engine/kinds/basestation/scenario.h"

#include <cmath>

namespace swy::basestation {

inline constexpr int impossible = 1000;

/// For each set of users, whether one round can serve it.
inline std::vector<bool> validRounds(const Scenario& scenario) {
    const int count = static_cast<int>(scenario.users.size());
    std::vector<bool> isValid(1 << count, true);
    for (int set = 0; set < 1 << count; ++set) {
        for (int user = 0; user < count; ++user) {
            bool isServed = (set >> user & 1) == 0;
            for (int station = 0; station < std::ssize(scenario.stations) && !isServed; ++station) {
                const auto distanceTo = [&](int other) {
                    return std::sqrt(
                        squaredDistance(scenario.stations[station].position, scenario.users[other].position));
                };
                const int locked = scenario.users[user].lockedStation;
                isServed = distanceTo(user) <= scenario.range + 1e-9 && (locked == none || locked == station);
                for (int other = 0; other < count; ++other) {
                    isServed = isServed && (other == user || (set >> other & 1) == 0 ||
                                            distanceTo(other) > (1 + scenario.margin) * distanceTo(user) + 1e-9);
                }
            }
            isValid[set] = isValid[set] && isServed;
        }
    }
    return isValid;
}

inline int fewestRounds(const Scenario& scenario) {
    const std::vector<bool> isValid = validRounds(scenario);
    const int all = static_cast<int>(isValid.size()) - 1;
    std::vector<bool> isDone(isValid.size());
    isDone[0] = true;
    for (int round = 0; round < std::ssize(scenario.users) + 3; ++round) {
        int banned = 0;
        for (int user = 0; user < std::ssize(scenario.users); ++user) {
            const int locked = scenario.users[user].lockedRound;
            banned |= locked != none && locked != round ? 1 << user : 0;
        }
        for (int set = all; set > 0; --set) {
            for (int part = set & ~banned; part > 0 && !isDone[set]; part = (part - 1) & set & ~banned) {
                isDone[set] = isValid[part] && isDone[set ^ part];
            }
        }
        if (isDone[all]) {
            return round + 1;
        }
    }
    return impossible;
}

} // namespace swy::basestation
