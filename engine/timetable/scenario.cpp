#include "engine/timetable/scenario.h"

#include <unordered_map>

namespace swy::timetable {
namespace {

Fields eventFields() {
    return {
        {.name = "id", .type = FieldType::Id, .label = msg("Id"), .help = msg("Names the event."), .required = true},
        {.name = "fixed",
         .type = FieldType::Integer,
         .label = msg("Fixed time"),
         .help = msg("The time within the period at which the event must take place."),
         .unit = Unit::ScenarioTime,
         .range = Range{0, longestPeriod - 1}},
        {.name = "label",
         .type = FieldType::Text,
         .label = msg("Label"),
         .help = msg("Shown in place of the id, such as the station.")},
        {.name = "line",
         .type = FieldType::Text,
         .label = msg("Line"),
         .help = msg("The train that the event belongs to, which names its row of the timeline.")},
    };
}

Fields activityFields() {
    return {
        {.name = "id", .type = FieldType::Id, .label = msg("Id"), .help = msg("Names the activity."), .required = true},
        {.name = "from",
         .type = FieldType::Reference,
         .label = msg("From"),
         .help = msg("The event at which it begins."),
         .required = true,
         .refersTo = "events"},
        {.name = "to",
         .type = FieldType::Reference,
         .label = msg("To"),
         .help = msg("The event at which it ends."),
         .required = true,
         .refersTo = "events"},
        {.name = "lower",
         .type = FieldType::Integer,
         .label = msg("Shortest"),
         .help = msg("Its shortest duration, which may exceed the period."),
         .unit = Unit::ScenarioTime,
         .range = Range{-longestDuration, longestDuration},
         .required = true},
        {.name = "upper",
         .type = FieldType::Integer,
         .label = msg("Longest"),
         .help = msg("Its longest duration."),
         .unit = Unit::ScenarioTime,
         .range = Range{-longestDuration, longestDuration},
         .required = true},
        {.name = "weight",
         .type = FieldType::Number,
         .label = msg("Weight"),
         .help = msg("The cost of each unit of time above the shortest duration, usually the passengers affected."),
         .range = Range{0, 1e12},
         .fallback = 0},
    };
}

} // namespace

const Fields& scenarioFields() {
    static const Fields fields{
        {.name = "period",
         .type = FieldType::Integer,
         .label = msg("Period"),
         .help = msg("The time after which the timetable repeats."),
         .unit = Unit::ScenarioTime,
         .range = Range{1, longestPeriod},
         .required = true},
        {.name = "unit",
         .type = FieldType::Text,
         .label = msg("Time unit"),
         .help = msg("The name of the unit that all times count, such as “s”."),
         .fallback = Scenario{}.unit},
        {.name = "events",
         .type = FieldType::Table,
         .label = msg("Events"),
         .help = msg("Arrivals and departures, each of which happens once in every period."),
         .required = true,
         .columns = eventFields()},
        {.name = "activities",
         .type = FieldType::Table,
         .label = msg("Activities"),
         .help = msg("Runs, stops, transfers and headways: limits on the time from one event to another."),
         .required = true,
         .columns = activityFields()},
    };
    return fields;
}

Diagnostics checkScenarioRules(const Value& scenario) {
    Diagnostics found;
    const double period = scenario["period"].number();
    for (const Value& event : scenario["events"].list()) {
        if (period >= 1 && event["fixed"].number() >= period) {
            found.push_back(error(msg("The fixed time %1 lies outside the period. Use a time from 0 to %2.",
                                      event["fixed"].number(), period - 1),
                                  {.entity = {"events", event["id"].text()}, .field = "fixed"}));
        }
    }
    for (const Value& activity : scenario["activities"].list()) {
        const Value& lower = activity["lower"];
        const Value& upper = activity["upper"];
        if (lower.isNumber() && upper.isNumber() && upper.number() < lower.number()) {
            found.push_back(
                error(msg("The longest duration, %1, is below the shortest, %2.", upper.number(), lower.number()),
                      {.entity = {"activities", activity["id"].text()}, .field = "upper"}));
        }
    }
    return found;
}

Scenario readScenario(const Value& scenario) {
    const RecordReader reader(scenario, scenarioFields());
    Scenario result{.period = reader.integer("period"), .unit = reader.text("unit")};
    std::unordered_map<std::string_view, int> eventIndex;
    for (const RecordReader& row : reader.rows("events")) {
        eventIndex.emplace(row.text("id"), static_cast<int>(result.events.size()));
        result.events.push_back({row.text("id"), row.optionalInteger("fixed"), row.text("label"), row.text("line")});
    }
    for (const RecordReader& row : reader.rows("activities")) {
        result.activities.push_back({row.text("id"), eventIndex.at(row.text("from")), eventIndex.at(row.text("to")),
                                     row.integer("lower"), row.integer("upper"), row.number("weight")});
    }
    return result;
}

} // namespace swy::timetable
