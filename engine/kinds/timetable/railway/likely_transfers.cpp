#include "engine/kinds/timetable/railway/likely_transfers.h"

#include "engine/core/editing.h"

#include <algorithm>
#include <numeric>
#include <set>

namespace swy::timetable {
namespace {

bool isLikely(const Derivation& derived, CallRef arrival, CallRef departure) {
    const Trip& from = derived.trips[arrival.trip];
    const Trip& to = derived.trips[departure.trip];
    if (from.line == to.line || derived.call(arrival).arrival < 0 || derived.call(departure).departure < 0) {
        return false;
    }

    const int onward = to.calls[departure.call + 1].station;
    const bool sharesTheWay = onward == from.calls[arrival.call - 1].station ||
                              (derived.call(arrival).departure >= 0 && onward == from.calls[arrival.call + 1].station);
    const auto isNewStop = [&from](const Call& later) {
        return !later.passes && std::none_of(from.calls.begin(), from.calls.end(), [&later](const Call& own) {
            return own.station == later.station && !own.passes;
        });
    };
    return !sharesTheWay && std::any_of(to.calls.begin() + departure.call + 1, to.calls.end(), isNewStop);
}

} // namespace

Value transferRow(std::string id, const Scenario& scenario, CallRef arrival, CallRef departure) {
    const Trip& from = scenario.derived.trips[arrival.trip];
    const Trip& to = scenario.derived.trips[departure.trip];
    return Value::Record{{"id", std::move(id)},
                         {"station", scenario.railway.stations[scenario.derived.call(arrival).station].id},
                         {"fromLine", scenario.railway.lines[from.line].id},
                         {"fromDirection", directionName(from.direction)},
                         {"toLine", scenario.railway.lines[to.line].id},
                         {"toDirection", directionName(to.direction)}};
}

Value withLikelyTransfers(const Scenario& scenario, const std::vector<int>& stations,
                          std::optional<double> passengers) {
    const Derivation& derived = scenario.derived;
    std::vector<std::vector<CallRef>> stopsAt(scenario.railway.stations.size());
    for (int trip = 0; trip < std::ssize(derived.trips); ++trip) {
        for (int call = 0; call < std::ssize(derived.trips[trip].calls); ++call) {
            if (!derived.call({trip, call}).passes) {
                stopsAt[derived.call({trip, call}).station].push_back({trip, call});
            }
        }
    }

    // The station and the two trips of each transfer.
    std::set<std::array<int, 3>> known;
    for (const int index : derived.transferRules) {
        const Rule& rule = derived.rules[index];
        known.insert({derived.call(rule.first).station, rule.first.trip, rule.second.trip});
    }

    IdSource ids(scenario.source, scenarioFields());
    Value::List rows;
    for (const int station : stations) {
        for (const CallRef arrival : stopsAt[station]) {
            for (const CallRef departure : stopsAt[station]) {
                if (isLikely(derived, arrival, departure) &&
                    known.insert({station, arrival.trip, departure.trip}).second) {
                    const Value row = transferRow(ids.next("transfers"), scenario, arrival, departure);
                    rows.push_back(passengers ? row.with("passengers", *passengers) : row);
                }
            }
        }
    }
    return withRows(scenario.source, "transfers", rows);
}

Value withAllLikelyTransfers(const Scenario& scenario, std::optional<double> passengers) {
    std::vector<int> stations(scenario.railway.stations.size());
    std::iota(stations.begin(), stations.end(), 0);
    return withLikelyTransfers(scenario, stations, passengers);
}

} // namespace swy::timetable
