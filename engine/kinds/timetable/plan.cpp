#include "engine/kinds/timetable/plan.h"

#include "engine/core/validation.h"

#include <unordered_map>

namespace swy::timetable {

int timeOf(const NextTrain& next, const Timetable& timetable, int period) {
    const int ready = timetable.times[next.from] + next.least;
    return wrap(ready + wrap(timetable.times[next.to] - ready, next.step), period);
}

int slackOf(const Activity& activity, const Timetable& timetable, int period) {
    const std::int64_t excess =
        std::int64_t{timetable.times[activity.to]} - timetable.times[activity.from] - activity.lower;
    return static_cast<int>((excess % period + period) % period);
}

const Fields& solutionFields() {
    static const Fields fields{
        {.name = "times",
         .type = FieldType::IntegerById,
         .label = msg("Times"),
         .help = msg("The time of each event, from 0 to one less than the period."),
         .unit = Unit::ScenarioTime,
         .range = Range{-longestDuration, longestDuration},
         .required = true,
         .refersTo = "events"},
    };
    return fields;
}

Timetable decode(const Scenario& scenario, const Value& solution) {
    Diagnostics faults = validate(solution, solutionFields(), {});
    throwIfErrors(faults);

    std::unordered_map<std::string_view, int> timeOf;
    timeOf.reserve(scenario.events.size());
    for (const auto& [id, time] : solution["times"].record()) {
        timeOf.emplace(id, static_cast<int>(time.number()));
    }

    Timetable timetable;
    for (const Event& event : scenario.events) {
        if (const auto found = timeOf.find(event.id); found != timeOf.end()) {
            timetable.times.push_back(found->second);
        } else {
            faults.push_back(error(msg("The plan has no time for event %1.", event.id), placeOf(event)));
        }
    }
    throwIfErrors(faults);
    return timetable;
}

Value encode(const Scenario& scenario, const Timetable& timetable) {
    Value::Record times;
    times.reserve(scenario.events.size());
    for (std::size_t event = 0; event < scenario.events.size(); ++event) {
        times.emplace_back(scenario.events[event].id, timetable.times[event]);
    }
    return Value::Record{{"times", std::move(times)}};
}

} // namespace swy::timetable
