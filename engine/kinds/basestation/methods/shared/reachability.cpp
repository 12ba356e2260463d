#include "engine/kinds/basestation/methods/shared/reachability.h"

#include "engine/core/text.h"
#include "engine/graph/point_index.h"
#include "engine/kinds/basestation/methods/shared/interference.h"

#include <cmath>
#include <set>

namespace swy::basestation {

namespace {

/// Further users out of range are only counted, to keep the list of problems readable.
constexpr std::size_t mostUnreachableNamed = 100;
constexpr int digitsOfLength = 6;
/// A suggested range is rounded to few digits, which takes off up to 0.05 %. The factor makes up for that.
constexpr int digitsOfRange = 4;
constexpr double rangeHeadroom = 1.0006;

Diagnostic outOfRange(const Scenario& scenario, const User& user, int home, double distance) {
    const std::string& station = scenario.stations[home].id;
    const double length = roundToDigits(distance, digitsOfLength);
    if (user.lockedStation != none) {
        return error(msg("%1 is locked to %2, which is %3 away, beyond the range of %4.", user.id, station, length,
                         scenario.range),
                     {.entity = entityOf(user)});
    }
    return error(msg("%1 is out of every station's range of %4. The nearest, %2, is %3 away.", user.id, station, length,
                     scenario.range),
                 {.entity = entityOf(user)});
}

} // namespace

std::vector<int> homeStations(const Scenario& scenario) {
    const std::vector<int> distinct = distinctStations(scenario);
    std::vector<Point> positions;
    for (const int station : distinct) {
        positions.push_back(scenario.stations[station].position);
    }
    const graph::PointIndex index(positions);

    std::vector<int> homes;
    for (const User& user : scenario.users) {
        if (user.lockedStation != none || distinct.empty()) {
            homes.push_back(user.lockedStation);
        } else {
            homes.push_back(distinct[index.nearest(user.position, 1).front().point]);
        }
    }
    return homes;
}

std::vector<int> distinctStations(const Scenario& scenario) {
    std::vector<bool> isNamed(scenario.stations.size());
    for (const User& user : scenario.users) {
        if (user.lockedStation != none) {
            isNamed[user.lockedStation] = true;
        }
    }

    std::set<Point> seen;
    std::vector<int> distinct;
    for (int station = 0; station < std::ssize(scenario.stations); ++station) {
        if (seen.insert(scenario.stations[station].position).second || isNamed[station]) {
            distinct.push_back(station);
        }
    }
    return distinct;
}

Diagnostics findUnreachableUsers(const Scenario& scenario) {
    if (scenario.stations.empty() && !scenario.users.empty()) {
        return {error(msg("There is no station to serve %1.", scenario.users.front().id),
                      {.entity = entityOf(scenario.users.front())})};
    }
    if (std::isinf(scenario.range)) {
        return {};
    }

    const std::vector<int> homes = homeStations(scenario);
    Diagnostics found;
    std::vector<EntityRef> unnamed;
    double longest = 0;
    for (int index = 0; index < std::ssize(homes); ++index) {
        const User& user = scenario.users[index];
        const double squared = squaredLength(scenario, homes[index], index);
        longest = std::max(longest, std::sqrt(squared));
        if (squared <= squaredRange(scenario)) {
            continue;
        }
        if (found.size() < mostUnreachableNamed) {
            found.push_back(outOfRange(scenario, user, homes[index], std::sqrt(squared)));
        } else {
            unnamed.push_back(entityOf(user));
        }
    }

    if (!unnamed.empty()) {
        found.push_back({Severity::Error, msg("%1 more users are out of range.", unnamed.size()), {}, unnamed});
    }
    if (!found.empty()) {
        const double enough = roundToDigits(longest * rangeHeadroom, digitsOfRange);
        found.push_back({.severity = Severity::Note,
                         .message = msg("A range of %1 would reach every user.", enough),
                         .mend = {{{}, "range", enough}}});
    }
    return found;
}

} // namespace swy::basestation
