#include "engine/kinds/timetable/formats/gtfs_export.h"

#include "engine/core/clock.h"
#include "engine/core/text.h"
#include "engine/io/archive.h"
#include "engine/io/date.h"
#include "engine/io/geography.h"
#include "engine/io/rows.h"
#include "engine/kinds/timetable/kind.h"
#include "engine/kinds/timetable/railway/service_day.h"

#include <cmath>

namespace swy::timetable {
namespace {

/// The scale at which stations without coordinates are put on the globe.
constexpr double kilometresPerUnit = 0.02;
/// The `route_type` of a railway.
constexpr const char* railRouteType = "2";

/// To six decimals, about a tenth of a metre. Adding 0 turns a negative zero into a plain one.
std::string formatDegrees(double angle) {
    return formatExact(std::round(angle * 1e3 * 1e3) / 1e6 + 0);
}

std::string stopsOf(const Scenario& scenario, Diagnostics& losses) {
    std::string text = csvLine({"stop_id", "stop_name", "stop_lat", "stop_lon"});
    Diagnostic unplaced = warning(msg("Stations without longitude and latitude stand near 0° 0°, as they are drawn."));
    for (std::size_t index = 0; index < scenario.railway.stations.size(); ++index) {
        const Station& station = scenario.railway.stations[index];
        const Value& row = scenario.source["stations"].list()[index];
        GeoPoint point{row["longitude"].number(), row["latitude"].number()};
        if (row["longitude"].isNull() || row["latitude"].isNull()) {
            point = unproject(kilometresPerUnit * row["x"].number(), -kilometresPerUnit * row["y"].number(), {});
            unplaced.related.push_back({"stations", station.id});
        }
        text += csvLine({station.id, station.name, formatDegrees(point.latitude), formatDegrees(point.longitude)});
    }

    if (!unplaced.related.empty()) {
        losses.push_back(std::move(unplaced));
    }
    return text;
}

std::string routesOf(const Scenario& scenario) {
    std::string text = csvLine({"route_id", "agency_id", "route_short_name", "route_type", "route_color"});
    for (const Value& row : scenario.source["lines"].list()) {
        const std::string& colour = row["colour"].text();
        const std::string& name = row[row["name"].text().empty() ? "id" : "name"].text();
        text += csvLine({row["id"].text(), "1", name, railRouteType, colour.empty() ? "" : colour.substr(1)});
    }
    return text;
}

std::string dateOf(const std::string& entered) {
    const auto date = entered.empty()
                          ? std::optional(std::chrono::floor<std::chrono::days>(std::chrono::system_clock::now()))
                          : parseDate(entered);
    if (!date) {
        throw InputError(msg("“%1” is no date such as 2027-03-01.", entered), {.field = "service.date"});
    }
    return formatDate(*date, "");
}

std::string writeFeed(const Problem& problem, const Value& solution, Diagnostics& losses) {
    const Scenario& scenario = scenarioOf(problem);
    const Railway& railway = scenario.railway;
    const auto clock = [&railway](int time) { return formatHoursMinutesSeconds(time * 60 / railway.stepsPerMinute); };

    std::string trips = csvLine({"route_id", "service_id", "trip_id", "trip_headsign", "direction_id"});
    std::string calls = csvLine({"trip_id", "arrival_time", "departure_time", "stop_id", "stop_sequence"});
    for (const Train& train : serviceDay(scenario, decode(scenario, solution))) {
        const Trip& trip = scenario.derived.trips[train.trip];
        trips += csvLine({railway.lines[trip.line].id, "day", train.id,
                          railway.stations[trip.calls.back().station].name, trip.direction == Out ? "0" : "1"});
        for (std::size_t index = 0; index < trip.calls.size(); ++index) {
            if (!trip.calls[index].passes) {
                calls += csvLine({train.id, clock(train.times[index].arrival), clock(train.times[index].departure),
                                  railway.stations[trip.calls[index].station].id, std::to_string(index + 1)});
            }
        }
    }

    const RecordReader reader(scenario.source, scenarioFields());
    return writeZip(
        {{"agency.txt", csvLine({"agency_id", "agency_name", "agency_url", "agency_timezone"}) +
                            csvLine({"1", "Draft timetable", "https://example.org", reader.text("service.timezone")})},
         {"stops.txt", stopsOf(scenario, losses)},
         {"routes.txt", routesOf(scenario)},
         {"trips.txt", trips},
         {"stop_times.txt", calls},
         {"calendar_dates.txt", csvLine({"service_id", "date", "exception_type"}) +
                                    csvLine({"day", dateOf(reader.text("service.date")), "1"})}});
}

} // namespace

Format gtfsFormat() {
    return {.name = "gtfs",
            .label = msg("GTFS feed for one day"),
            .extension = "zip",
            .write = writeFeed,
            .writesPlan = true};
}

} // namespace swy::timetable
