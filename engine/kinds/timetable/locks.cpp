#include "engine/kinds/timetable/locks.h"

#include "engine/core/editing.h"

#include <set>

namespace swy::timetable {
namespace {

std::set<std::string> stopsAmong(const Railway& railway, const std::set<EntityRef>& chosen) {
    std::set<std::string> stops;
    for (const Line& line : railway.lines) {
        for (const Stop& stop : line.stops) {
            if (chosen.contains({"lines", line.id}) || chosen.contains({"stops", stop.id}) ||
                chosen.contains({"stations", railway.stations[stop.station].id})) {
                stops.insert(stop.id);
            }
        }
    }
    return stops;
}

/// Sets or, without a timetable, clears the fixed times of entered events.
Edits fixEvents(const Scenario& scenario, const Timetable* timetable, std::set<EntityRef> chosen) {
    for (const Activity& activity : scenario.activities) {
        if (activity.rule < 0 && chosen.contains(placeOf(activity).entity)) {
            chosen.insert(
                {placeOf(scenario.events[activity.from]).entity, placeOf(scenario.events[activity.to]).entity});
        }
    }

    Edits edits;
    for (std::size_t index = 0; index < scenario.events.size(); ++index) {
        const Event& event = scenario.events[index];
        if (event.role == Event::Role::Entered && chosen.contains(placeOf(event).entity)) {
            edits.push_back({placeOf(event).entity, "fixed", timetable != nullptr ? timetable->times[index] : Value()});
        }
    }
    return edits;
}

} // namespace

Value withoutLocks(const Scenario& scenario, const std::vector<EntityRef>& entities) {
    const std::set chosen(entities.begin(), entities.end());
    const std::set<std::string> stops = stopsAmong(scenario.railway, chosen);
    Edits edits = fixEvents(scenario, nullptr, chosen);
    for (const Value& lock : scenario.source["locks"].list()) {
        if (const EntityRef entity{"locks", lock["id"].text()};
            chosen.contains(entity) || stops.contains(lock["stop"].text())) {
            edits.push_back({entity});
        }
    }
    return applyEdits(scenario.source, scenarioFields(), edits);
}

Value withLocks(const Scenario& scenario, const Timetable& timetable, const std::vector<EntityRef>& entities) {
    std::vector<EntityRef> lockable = entities;
    std::erase_if(lockable, [](const EntityRef& entity) { return entity.list == "locks"; });
    const std::set chosen(lockable.begin(), lockable.end());
    const std::set<std::string> stops = stopsAmong(scenario.railway, chosen);
    // New locks replace the old ones at the same stops.
    const Value result =
        applyEdits(withoutLocks(scenario, lockable), scenarioFields(), fixEvents(scenario, &timetable, chosen));

    IdSource ids(result, scenarioFields());
    Value::List locks;
    for (const Trip& trip : scenario.derived.trips) {
        for (const Call& call : trip.calls) {
            const std::string& stop = scenario.railway.lines[trip.line].stops[call.stop].id;
            if (!stops.contains(stop)) {
                continue;
            }
            Value::Record lock{{"id", ids.next("locks")}, {"stop", stop}, {"direction", directionName(trip.direction)}};
            for (const auto& [field, event] :
                 {std::pair("arrival", call.arrival), std::pair("departure", call.departure)}) {
                if (event >= 0) {
                    lock.emplace_back(field, scenario.railway.minutes(timetable.times[event]));
                }
            }
            locks.emplace_back(std::move(lock));
        }
    }
    return withRows(result, "locks", locks);
}

} // namespace swy::timetable
