#include "engine/kinds/rotation/stations.h"

#include "engine/core/editing.h"
#include "engine/graph/point_index.h"
#include "engine/kinds/rotation/fields.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <set>

namespace swy::rotation {
namespace {

using graph::Point;

// Few stations get runs between all pairs. Among more, that would be too many, so each is joined to its nearest and to
// the busiest.
constexpr int mostFullyJoinedStations = 60;
constexpr int joinedNeighbours = 8;
constexpr int joinedHubs = 8;
// In km/h: a stand-in where no trip has a length, and limits against faulty data.
constexpr double fallbackSpeed = 80;
constexpr double lowestSpeed = 5;
constexpr double highestSpeed = 300;
// What the fields of an empty run admit.
constexpr double mostRunMinutes = 1e6;
constexpr double mostRunKm = 1e7;

/// Prim's algorithm.
void addSpanningTree(const std::vector<Point>& points, std::set<std::pair<int, int>>& pairs) {
    std::vector<std::pair<int, int>> nearestInTree;
    for (int point = 1; point < std::ssize(points); ++point) {
        nearestInTree.emplace_back(0, point);
    }
    const auto lengthOf = [&points](const std::pair<int, int>& pair) {
        return squaredDistance(points[pair.first], points[pair.second]);
    };

    while (!nearestInTree.empty()) {
        const auto shortest =
            std::min_element(nearestInTree.begin(), nearestInTree.end(),
                             [&](const auto& one, const auto& other) { return lengthOf(one) < lengthOf(other); });
        const int added = shortest->second;
        pairs.insert(std::minmax(shortest->first, added));
        nearestInTree.erase(shortest);
        for (std::pair<int, int>& pair : nearestInTree) {
            if (lengthOf({added, pair.second}) < lengthOf(pair)) {
                pair.first = added;
            }
        }
    }
}

std::set<std::pair<int, int>> pairsToJoin(const std::vector<Point>& points, const std::vector<int>& traffic) {
    const int count = static_cast<int>(points.size());
    std::vector<int> busiest(count);
    std::iota(busiest.begin(), busiest.end(), 0);
    std::stable_sort(busiest.begin(), busiest.end(),
                     [&traffic](int one, int other) { return traffic[one] > traffic[other]; });
    if (count > mostFullyJoinedStations) {
        busiest.resize(joinedHubs);
    }

    const graph::PointIndex index(points);
    std::set<std::pair<int, int>> pairs;
    for (int station = 0; station < count; ++station) {
        // The nearest of all is the station itself.
        for (const auto& neighbour : index.nearest(points[station], joinedNeighbours + 1)) {
            pairs.insert(std::minmax(station, neighbour.point));
        }
        for (const int other : busiest) {
            pairs.insert(std::minmax(station, other));
        }
    }
    addSpanningTree(points, pairs);
    std::erase_if(pairs, [](const auto& pair) { return pair.first == pair.second; });
    return pairs;
}

} // namespace

double usualSpeed(const Value& scenario) {
    std::vector<double> speeds;
    for (const Value& trip : scenario["trips"].list()) {
        if (trip["km"].number() > 0 && trip["duration"].number() > 0) {
            speeds.push_back(60 * trip["km"].number() / trip["duration"].number());
        }
    }
    if (speeds.empty()) {
        return fallbackSpeed;
    }
    std::sort(speeds.begin(), speeds.end());
    return std::clamp(std::round(speeds[speeds.size() / 2]), lowestSpeed, highestSpeed);
}

Value withEstimatedEmptyRuns(const Value& scenario, double speed) {
    std::map<std::string, int> departures;
    for (const Value& trip : scenario["trips"].list()) {
        ++departures[trip["from"].text()];
    }
    std::vector<std::string> ids;
    std::vector<Point> points;
    std::vector<int> traffic;
    for (const Value& station : scenario["stations"].list()) {
        if (station["x"].isNumber() && station["y"].isNumber()) {
            ids.push_back(station["id"].text());
            traffic.push_back(departures[ids.back()]);
            points.push_back({station["x"].number(), station["y"].number()});
        }
    }

    std::set<std::pair<std::string, std::string>> known;
    for (const Value& run : scenario["emptyRuns"].list()) {
        known.emplace(run["from"].text(), run["to"].text());
    }

    IdSource names(scenario, scenarioFields());
    Value::List added;
    for (const auto& [one, other] : pairsToJoin(points, traffic)) {
        const double km = std::round(10 * detourFactor * std::sqrt(squaredDistance(points[one], points[other]))) / 10;
        for (const auto& [from, to] : {std::pair(ids[one], ids[other]), std::pair(ids[other], ids[one])}) {
            if (!known.contains({from, to})) {
                added.emplace_back(Value::Record{{"id", names.next("emptyRuns")},
                                                 {"from", from},
                                                 {"to", to},
                                                 {"minutes", std::min(mostRunMinutes, std::ceil(60 * km / speed))},
                                                 {"km", std::min(mostRunKm, km)}});
            }
        }
    }
    return withRows(scenario, "emptyRuns", added);
}

Value withStationsMerged(const Value& scenario, const std::vector<std::string>& ids) {
    const auto kept = [&ids](const Value& id) {
        return std::count(ids.begin(), ids.end(), id.text()) > 0 ? Value(ids.front()) : id;
    };
    Value merged = scenario;
    for (const std::string list : {"trips", "emptyRuns"}) {
        Value::List rows;
        for (const Value& row : scenario[list].list()) {
            const bool becomesLoop = kept(row["from"]) == kept(row["to"]) && row["from"] != row["to"];
            if (list == "trips" || !becomesLoop) {
                rows.push_back(withValue(withValue(row, "from", kept(row["from"])), "to", kept(row["to"])));
            }
        }
        if (scenario[list].isList()) {
            merged = merged.with(list, std::move(rows));
        }
    }

    Value::List fleets = scenario["fleets"].list();
    for (Value& fleet : fleets) {
        Value::List workshops;
        for (const Value& station : fleet["maintenance"]["stations"].list()) {
            if (std::count(workshops.begin(), workshops.end(), kept(station)) == 0) {
                workshops.push_back(kept(station));
            }
        }
        if (!workshops.empty()) {
            fleet = withValue(fleet, "maintenance.stations", workshops);
        }
    }

    std::vector<EntityRef> gone;
    std::transform(ids.begin() + 1, ids.end(), std::back_inserter(gone), [](const std::string& id) {
        return EntityRef{"stations", id};
    });
    return withoutEntities(merged.with("fleets", std::move(fleets)), scenarioFields(), gone);
}

} // namespace swy::rotation
