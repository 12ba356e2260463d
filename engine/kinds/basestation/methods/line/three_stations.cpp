#include "engine/kinds/basestation/methods/line/line_methods.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace swy::basestation {
namespace {

/// The rounds in which one outer station serves its far-out users. They disturb all of their own side, so the middle
/// station and the other outer one must serve the other side. Both lists run away from the middle station.
bool addRounds(const Line& line, const std::vector<int>& farOut, const std::vector<int>& otherSide, int station,
               int otherStation, Schedule& schedule) {
    if (otherSide.size() != 2 * farOut.size()) {
        return false;
    }

    // The middle station takes, for each far-out user in turn, the nearest user that this leaves undisturbed.
    std::vector<std::vector<Arrow>> rounds;
    std::vector<int> rest;
    for (const int user : otherSide) {
        const bool isNeeded = rounds.size() < farOut.size();
        if (isNeeded && !line.arrowOf(station, farOut[rounds.size()]).covers(user)) {
            rounds.push_back({line.arrowOf(station, farOut[rounds.size()]), line.arrowOf(line.stations[1], user)});
        } else {
            rest.push_back(user);
        }
    }
    if (rounds.size() < farOut.size()) {
        return false;
    }

    // The other outer station takes the rest, with its longest arrow where the middle station's is shortest.
    const auto lengthOf = [&](int user) { return squaredLength(line.scenario, otherStation, line.users[user]); };
    std::stable_sort(rest.begin(), rest.end(), [&](int one, int other) { return lengthOf(one) > lengthOf(other); });
    for (std::size_t index = 0; index < rounds.size(); ++index) {
        rounds[index].push_back(line.arrowOf(otherStation, rest[index]));
        if (colourCount(rounds[index]) > 1) {
            return false;
        }

        Round& round = schedule.emplace_back();
        for (const Arrow& arrow : rounds[index]) {
            round.push_back({arrow.station, line.users[arrow.head]});
        }
    }
    return true;
}

} // namespace

// No two far-out users can share a round, so k rounds need exactly one of them in each, and all three stations at work.
// That splits the task into one for each side.
void serveByThreeStations(const Line& line, const SolveOptions& /*options*/, ScheduleReporter& reporter) {
    const Scenario& scenario = line.scenario;
    requireNoLocksOrMargin(scenario);
    if (line.stations.size() != 3) {
        throw InputError(msg("This method is for stations at 3 positions, and there are %1.", line.stations.size()));
    }
    if (std::isfinite(scenario.range)) {
        throw InputError(msg("This method needs every station to reach every user."), {.field = "range"});
    }

    const Point middle = scenario.stations[line.stations[1]].position;
    // On the left and on the right.
    std::array<std::vector<int>, 2> farOut;
    std::array<std::vector<int>, 2> near;
    for (int user = 0; user < std::ssize(line.users); ++user) {
        const int side = line.xOfUser(user) < middle.x ? 0 : 1;
        const int outer = line.stations[2 * side];
        const bool isBeyondOuter = (line.xOfUser(user) < line.xOfStation(outer)) == (side == 0);
        const double reach = squaredReach(scenario, squaredLength(scenario, outer, line.users[user]));
        if (isBeyondOuter && squaredDistance(scenario.stations[outer].position, middle) <= reach) {
            farOut[side].push_back(user);
        } else {
            near[side].push_back(user);
        }
    }

    const std::size_t rounds = farOut[0].size() + farOut[1].size();
    if (line.users.size() != 3 * rounds) {
        throw InputError(msg("This method needs a third of the users far out, where serving them disturbs the middle "
                             "station's position; %1 of %2 are.",
                             rounds, line.users.size()));
    }

    std::reverse(farOut[0].begin(), farOut[0].end());
    std::reverse(near[0].begin(), near[0].end());
    Schedule schedule;
    if (addRounds(line, farOut[1], near[0], line.stations[2], line.stations[0], schedule) &&
        addRounds(line, farOut[0], near[1], line.stations[0], line.stations[2], schedule)) {
        reporter.offer(std::move(schedule));
    } else {
        reporter.raiseBound(static_cast<double>(rounds + 1));
        reporter.remark(note(msg("%1 rounds are not enough. Choose auto for the fewest that are.", rounds)));
    }
}

} // namespace swy::basestation
