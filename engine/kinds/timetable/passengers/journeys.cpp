#include "engine/kinds/timetable/passengers/journeys.h"

#include "engine/core/editing.h"
#include "engine/graph/frontier.h"
#include "engine/kinds/timetable/railway/likely_transfers.h"

#include <cmath>
#include <map>

namespace swy::timetable {
namespace {

constexpr double never = std::numeric_limits<double>::infinity();

std::vector<std::vector<int>> legsFromEvents(const Scenario& scenario) {
    std::vector<std::vector<int>> legs(scenario.events.size());
    for (int leg = 0; leg < std::ssize(scenario.travel.legs); ++leg) {
        legs[scenario.travel.legs[leg].from].push_back(leg);
    }
    return legs;
}

std::map<int, std::vector<int>> demandsByOrigin(const Travel& travel) {
    std::map<int, std::vector<int>> demands;
    for (int demand = 0; demand < std::ssize(travel.demands); ++demand) {
        demands[travel.demands[demand].from].push_back(demand);
    }
    return demands;
}

struct Label {
    double time = never;
    int leg = -1;
};

std::vector<Label> labelsFrom(int station, const Travel& travel, const std::vector<std::vector<int>>& legsFrom,
                              const std::vector<double>& durations) {
    std::vector<Label> labels(legsFrom.size());
    graph::Frontier frontier;
    for (const int event : travel.departures[station]) {
        frontier.emplace(labels[event].time = 0, event);
    }
    while (!frontier.empty()) {
        const auto [time, event] = frontier.top();
        frontier.pop();
        if (time > labels[event].time) {
            continue;
        }
        for (const int leg : legsFrom[event]) {
            if (const int next = travel.legs[leg].to; time + durations[leg] < labels[next].time) {
                labels[next] = {time + durations[leg], leg};
                frontier.emplace(labels[next].time, next);
            }
        }
    }
    return labels;
}

Value withLineWeights(const Scenario& scenario, const std::vector<double>& loads, Value source) {
    const Derivation& derived = scenario.derived;
    std::vector<CallRef> callOf(scenario.events.size());
    for (CallRef ref{0, 0}; ref.trip < std::ssize(derived.trips); ++ref.trip) {
        for (ref.call = 0; ref.call < std::ssize(derived.trips[ref.trip].calls); ++ref.call) {
            for (const int event : {derived.call(ref).arrival, derived.call(ref).departure}) {
                callOf[std::max(0, event)] = event >= 0 ? ref : callOf[0];
            }
        }
    }
    std::map<std::pair<int, int>, double> changing;
    std::map<int, std::pair<double, int>> onBoard;
    for (std::size_t index = 0; index < loads.size(); ++index) {
        if (const Leg& leg = scenario.travel.legs[index]; leg.activity < 0) {
            changing[{leg.from, leg.to}] = loads[index];
        } else if (scenario.activities[leg.activity].rule >= 0 && derived.call(callOf[leg.to]).run == leg.activity) {
            auto& [sum, count] = onBoard[derived.trips[callOf[leg.to].trip].line];
            sum += loads[index];
            ++count;
        }
    }
    Edits edits;
    for (const auto& [line, runs] : onBoard) {
        edits.push_back(
            {{"lines", scenario.railway.lines[line].id}, "passengers", std::round(10 * runs.first / runs.second) / 10});
    }
    for (const int index : derived.transferRules) {
        const Rule& rule = derived.rules[index];
        edits.push_back(
            {{"transfers", scenario.railway.transfers[rule.transfer].id},
             "passengers",
             std::exchange(changing[{derived.call(rule.first).arrival, derived.call(rule.second).departure}], 0)});
    }
    IdSource ids(source, scenarioFields());
    Value::List added;
    for (const auto& [ends, passengers] : changing) {
        if (passengers > 0) {
            added.push_back(transferRow(ids.next("transfers"), scenario, callOf[ends.first], callOf[ends.second])
                                .with("passengers", passengers));
        }
    }
    return withRows(applyEdits(std::move(source), scenarioFields(), edits), "transfers", added);
}

} // namespace

Journeys journeysOf(const Scenario& scenario, const Timetable* timetable) {
    const Travel& travel = scenario.travel;
    std::vector<double> durations;
    for (const Leg& leg : travel.legs) {
        const int wait =
            timetable != nullptr
                ? wrap(std::int64_t{timetable->times[leg.to]} - timetable->times[leg.from] - leg.least, leg.step)
                : 0;
        durations.push_back(1.0 * leg.least + wait + (leg.isChange ? travel.changePenalty : 0));
    }
    const std::vector<std::vector<int>> legsFrom = legsFromEvents(scenario);
    Journeys journeys{std::vector<Journey>(travel.demands.size()), std::vector<double>(travel.legs.size())};
    for (const auto& [origin, demands] : demandsByOrigin(travel)) {
        const std::vector<Label> labels = labelsFrom(origin, travel, legsFrom, durations);
        for (const int index : demands) {
            const Demand& demand = travel.demands[index];
            Label last{demand.to == origin ? 0 : never};
            for (const int event : travel.arrivals[demand.to]) {
                last = labels[event].time < last.time ? labels[event] : last;
            }
            Journey& journey = journeys.byDemand[index];
            journey = last.time < never ? Journey{true, last.time / scenario.railway.stepsPerMinute} : Journey{};
            journeys.passengerMinutes += demand.passengers * journey.minutes;
            for (int leg = last.leg; leg >= 0; leg = labels[travel.legs[leg].from].leg) {
                journeys.loads[leg] += demand.passengers;
                journey.changes += travel.legs[leg].isChange ? 1 : 0;
            }
        }
    }
    return journeys;
}

std::vector<bool> servedDemands(const Scenario& scenario) {
    const Travel& travel = scenario.travel;
    const std::vector<std::vector<int>> legsFrom = legsFromEvents(scenario);
    std::vector<bool> isServed(travel.demands.size());
    for (const auto& [origin, demands] : demandsByOrigin(travel)) {
        std::vector<char> isReached(legsFrom.size());
        for (std::vector<int> open = travel.departures[origin]; !open.empty();) {
            const int event = open.back();
            open.pop_back();
            for (const int leg : legsFrom[event]) {
                if (std::exchange(isReached[travel.legs[leg].to], 1) == 0) {
                    open.push_back(travel.legs[leg].to);
                }
            }
        }
        for (const int demand : demands) {
            const std::vector<int>& ends = travel.arrivals[travel.demands[demand].to];
            isServed[demand] =
                travel.demands[demand].to == origin ||
                std::any_of(ends.begin(), ends.end(), [&isReached](int event) { return isReached[event] != 0; });
        }
    }
    return isServed;
}

Value withWeightsFromRoutes(const Scenario& scenario, const Timetable* timetable) {
    const std::vector<double> loads = journeysOf(scenario, timetable).loads;
    Value::List activities = scenario.source["activities"].list();
    for (std::size_t leg = 0; leg < loads.size(); ++leg) {
        if (const int index = scenario.travel.legs[leg].activity; index >= 0 && index < std::ssize(activities)) {
            activities[index] = activities[index].with("weight", loads[leg]);
        }
    }
    Value source = scenario.source.with("routing", false);
    source = activities.empty() ? source : source.with("activities", std::move(activities));
    return scenario.derived.trips.empty() ? source : withLineWeights(scenario, loads, source);
}

} // namespace swy::timetable
