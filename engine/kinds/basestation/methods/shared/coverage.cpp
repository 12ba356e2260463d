#include "engine/kinds/basestation/methods/shared/coverage.h"

#include "engine/graph/point_index.h"
#include "engine/kinds/basestation/methods/shared/reachability.h"

#include <algorithm>

namespace swy::basestation {
namespace {

/// Limits the memory of the rankings, in pairs of station and user.
constexpr std::size_t mostPairs = 12'000'000;
/// The depth alone may use up only this many, since margins, homes and known transmissions add more.
constexpr std::size_t mostPairsByDepth = mostPairs / 4;

/// For each station, the squared length of the longest transmission that it may make; negative for none.
std::vector<double> horizonsOf(const Scenario& scenario, const graph::PointIndex& users, int depth,
                               const StopTest& shouldStop) {
    std::vector<double> horizons(scenario.stations.size(), -1);
    const std::vector<int> distinct = distinctStations(scenario);
    depth = std::min(depth, static_cast<int>(mostPairsByDepth / std::max<std::size_t>(1, distinct.size())));
    for (const int station : distinct) {
        if (shouldStop()) {
            break;
        }
        const auto nearest = users.nearest(scenario.stations[station].position, depth, squaredRange(scenario));
        if (!nearest.empty()) {
            horizons[station] = nearest.back().squaredDistance;
        }
    }

    // Every user keeps a station that can serve it.
    const std::vector<int> homes = homeStations(scenario);
    for (int user = 0; user < std::ssize(homes); ++user) {
        horizons[homes[user]] = std::max(horizons[homes[user]], squaredLength(scenario, homes[user], user));
    }
    return horizons;
}

/// Of the users in `near`, which are sorted by their distance from the station.
std::vector<Coverage::Ranked> rankingOf(const Scenario& scenario, int station, double horizon,
                                        const std::vector<graph::PointIndex::Neighbour>& near) {
    std::vector<Coverage::Ranked> ranking;
    int covered = 0;
    for (const auto& [squared, user] : near) {
        while (covered < std::ssize(near) && near[covered].squaredDistance <= squaredReach(scenario, squared)) {
            ++covered;
        }
        const bool serves = squared <= horizon && lockAdmits(scenario, station, user);
        ranking.push_back({user, serves ? covered : 0});
    }
    return ranking;
}

} // namespace

std::optional<Coverage> Coverage::of(const Scenario& scenario, int depth, const Schedule& known,
                                     const StopTest& shouldStop) {
    const graph::PointIndex users(positionsOf(scenario.users));
    std::vector<double> horizons = horizonsOf(scenario, users, depth, shouldStop);
    for (const Round& round : known) {
        for (const auto& [station, user] : round) {
            horizons[station] = std::max(horizons[station], squaredLength(scenario, station, user));
        }
    }

    Coverage coverage;
    coverage.watchers.resize(scenario.users.size());
    std::size_t pairs = 0;
    for (int station = 0; station < std::ssize(horizons); ++station) {
        if (horizons[station] < 0) {
            continue;
        }
        auto near = users.within(scenario.stations[station].position, squaredReach(scenario, horizons[station]));
        pairs += near.size();
        if (pairs > mostPairs || shouldStop()) {
            return std::nullopt;
        }
        std::sort(near.begin(), near.end());
        coverage.add(station, rankingOf(scenario, station, horizons[station], near));
    }
    coverage.sortWatchers();
    return coverage;
}

void Coverage::add(int station, std::vector<Ranked> ranking) {
    int largest = 0;
    for (const Ranked& ranked : ranking) {
        largest = std::max(largest, ranked.covered);
    }
    if (largest == 0) {
        return;
    }

    ranking.resize(largest);
    for (int rank = 0; rank < largest; ++rank) {
        watchers[ranking[rank].user].push_back({static_cast<int>(stations.size()), rank, ranking[rank].covered});
    }
    stations.push_back(station);
    rankings.push_back(std::move(ranking));
}

void Coverage::sortWatchers() {
    for (std::vector<Watcher>& ofUser : watchers) {
        std::sort(ofUser.begin(), ofUser.end(), [](const Watcher& one, const Watcher& other) {
            return std::pair(one.rank, one.station) < std::pair(other.rank, other.station);
        });
    }
}

} // namespace swy::basestation
