#include "engine/kinds/basestation/methods/shared/serve_together.h"

#include "engine/graph/point_index.h"

namespace swy::basestation {

std::vector<EntityRef> unservedIn(const Scenario& scenario, const Round& round) {
    std::vector<EntityRef> unserved;
    for (const auto& [station, user] : round) {
        if (station == none) {
            unserved.push_back(entityOf(scenario.users[user]));
        }
    }
    return unserved;
}

Round serveTogether(const Scenario& scenario, const std::vector<int>& users) {
    Round round;
    std::vector<Point> positions;
    for (const int user : users) {
        round.push_back({none, user});
        positions.push_back(scenario.users[user].position);
    }
    if (users.empty()) {
        return round;
    }

    // A station can serve only the user nearest to it, and only if the second nearest lies outside that disk.
    const graph::PointIndex index(positions);
    for (int station = 0; station < std::ssize(scenario.stations); ++station) {
        const auto nearest = index.nearest(scenario.stations[station].position, 2);
        const double squared = nearest.front().squaredDistance;
        Transmission& transmission = round[nearest.front().point];

        const bool mayServe = squared <= squaredRange(scenario) && lockAdmits(scenario, station, transmission.user);
        const bool disturbsNobody =
            nearest.size() == 1 || nearest.back().squaredDistance > squaredReach(scenario, squared);
        const bool isNearest =
            transmission.station == none || squared < squaredLength(scenario, transmission.station, transmission.user);
        if (mayServe && disturbsNobody && isNearest) {
            transmission.station = station;
        }
    }
    return round;
}

Schedule lockedRounds(const Scenario& scenario, Diagnostics& clashes) {
    std::vector<std::vector<int>> members(scenario.lockedRoundCount());
    for (int user = 0; user < std::ssize(scenario.users); ++user) {
        if (scenario.users[user].lockedRound != none) {
            members[scenario.users[user].lockedRound].push_back(user);
        }
    }

    Schedule schedule;
    for (const std::vector<int>& users : members) {
        schedule.push_back(serveTogether(scenario, users));
        const std::vector<EntityRef> unserved = unservedIn(scenario, schedule.back());
        for (const EntityRef& user : unserved) {
            clashes.push_back(error(msg("%1 is locked to round %2, where no station can serve it without disturbing "
                                        "another user that is locked there.",
                                        user.id, schedule.size()),
                                    {.entity = user, .field = "round"}));
        }
        if (!unserved.empty()) {
            Diagnostic& remedy =
                clashes.emplace_back(note(msg("Unlocking them from round %1 would settle it.", schedule.size())));
            for (const EntityRef& user : unserved) {
                remedy.mend.push_back({user, "round"});
            }
        }
    }
    return schedule;
}

} // namespace swy::basestation
