#include "engine/kinds/rotation/formats/gtfs_export.h"

#include "engine/core/clock.h"
#include "engine/core/text.h"
#include "engine/io/archive.h"
#include "engine/io/file.h"
#include "engine/io/geography.h"
#include "engine/kinds/rotation/formats/gtfs_table.h"
#include "engine/kinds/rotation/kind.h"
#include "engine/kinds/rotation/roster.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace swy::rotation {
namespace {

using Cells = std::vector<std::string>;
using Files = std::vector<std::pair<std::string, std::string>>;

/// A table with the columns of another, and some more.
class Sheet {
public:
    Sheet(Cells headings, const Cells& needed) : headings_(std::move(headings)) {
        std::copy_if(needed.begin(), needed.end(), std::back_inserter(headings_),
                     [known = headings_](const std::string& heading) {
                         return std::count(known.begin(), known.end(), heading) == 0;
                     });
        text = csvLine(headings_);
    }

    void add(const Row& original, const std::map<std::string, std::string>& changes) {
        Cells cells;
        for (const std::string& heading : headings_) {
            const auto change = changes.find(heading);
            if (change != changes.end()) {
                cells.push_back(change->second);
            } else {
                cells.push_back(unquoted(GtfsTable::cell(original, static_cast<int>(cells.size()))));
            }
        }
        text += csvLine(cells);
    }

    std::string text;

private:
    Cells headings_;
};

/// A trip's rows of stop_times.txt, by their sequence.
using Calls = std::map<double, const Row*>;

/// Writes each trip as one of its own day, so that it can have its own block.
class FeedWriter {
public:
    FeedWriter(const Scenario& scenario, const Rotations& rotations, Diagnostics& losses)
        : scenario_(scenario), rotations_(rotations), losses_(losses), serviceDays_(scenario.trips.size()) {}

    std::string write() {
        if (scenario_.period % minutesPerDay != 0) {
            throw InputError(msg("GTFS needs a period of whole days."), {.field = "period"});
        }

        std::optional<Files> files;
        try {
            if (const Value& path = scenario_.source["feed"]; path.isText()) {
                files = fromOriginal(readSource(pathFromUtf8(path.text())));
            }
        } catch (const InputError& unreadable) {
            losses_.push_back(note(unreadable.diagnostics().front().message, unreadable.diagnostics().front().place));
        }
        if (!files) {
            losses_.push_back(warning(msg(
                "The trips are not all in a feed that the scenario names, so each has its first and last stop only, "
                "and the agency is a stand-in.")));
            files = fromScenario();
        }

        files->emplace_back("calendar_dates.txt", calendar());
        return writeZip(*files);
    }

private:
    [[nodiscard]] int dayCount() const { return scenario_.period / minutesPerDay; }
    /// As the document has it, where it may pass the period.
    [[nodiscard]] int storedDeparture(std::size_t trip) const {
        return static_cast<int>(scenario_.source["trips"].list()[trip]["departure"].number());
    }
    [[nodiscard]] std::string serviceOf(std::size_t trip) const {
        return "day" + std::to_string(serviceDays_[trip] % dayCount() + 1);
    }

    [[nodiscard]] std::string calendar() const {
        const auto monday = parseDate(scenario_.source["week"].text());
        if (!monday) {
            losses_.push_back(warning(msg("The scenario names no week, so the feed is for that from 2024-01-01."),
                                      {.field = "week"}));
        }
        std::string text = csvLine({"service_id", "date", "exception_type"});
        for (int day = 0; day < dayCount(); ++day) {
            using namespace std::chrono;
            text += csvLine({"day" + std::to_string(day + 1),
                             formatDate(monday.value_or(sys_days(year(2024) / 1 / 1)) + days(day), ""), "1"});
        }
        return text;
    }

    /// Needs the service days. A trip after midnight stays in the block of the day before, even across the period's
    /// end.
    [[nodiscard]] Cells blocks() const {
        const Roster roster = rosterOf(scenario_, rotations_, assess(scenario_, rotations_));
        std::vector<int> before(roster.duties.size());
        for (int duty = 0; duty < std::ssize(before); ++duty) {
            before[roster.duties[duty].next] = duty;
        }

        Cells names(scenario_.trips.size());
        bool hasDoubles = false;
        for (int index = 0; index < std::ssize(before); ++index) {
            for (const Roster::Activity& activity : roster.duties[index].activities) {
                const Connection& connection = rotations_.connections[activity.connection];
                hasDoubles = hasDoubles || connection.fromPosition > 0;
                if (activity.type == Roster::Activity::Type::Trip && connection.fromPosition == 0) {
                    int duty = index;
                    const int day = serviceDays_[connection.from];
                    for (int periods = storedDeparture(connection.from) / scenario_.period - day / dayCount();
                         periods > 0; --periods) {
                        duty = before[duty];
                    }
                    names[connection.from] =
                        join({scenario_.fleets[roster.duties[duty].fleet].id,
                              std::to_string(roster.duties[duty].number), dayName(day % dayCount()).english()},
                             "-");
                }
            }
        }

        if (hasDoubles) {
            losses_.push_back(warning(msg("A GTFS trip has one block, so that of its front vehicle is given.")));
        }
        return names;
    }

    /// Adds the trip's calls, moved to its departure in the scenario, and sets its service day.
    void addCalls(std::size_t index, const GtfsTable& times, const Calls& calls, Sheet& newTimes) {
        const Row& first = *calls.begin()->second;
        const int start = parseGtfsSeconds(times.text(first, "departure_time"))
                              .value_or(parseGtfsSeconds(times.text(first, "arrival_time")).value_or(0)) /
                          60;
        const int end = parseGtfsSeconds(times.text(*calls.rbegin()->second, "arrival_time")).value_or(0) / 60;
        if (const Trip& edited = scenario_.trips[index]; end > 0 && std::abs(end - start - edited.minutes) > 1) {
            losses_.push_back(warning(
                msg("This trip takes %1 min, but is written with the %2 min of its feed.", edited.minutes, end - start),
                {.entity = {"trips", edited.id}}));
        }

        serviceDays_[index] = std::max(0, storedDeparture(index) / minutesPerDay - start / minutesPerDay);
        const int shift = 60 * (storedDeparture(index) - serviceDays_[index] * minutesPerDay - start);
        for (const auto& call : calls) {
            std::map<std::string, std::string> changes{{"trip_id", scenario_.trips[index].id}};
            for (const char* heading : {"arrival_time", "departure_time"}) {
                const auto seconds = parseGtfsSeconds(times.text(*call.second, heading));
                changes[heading] = seconds ? formatHoursMinutesSeconds(std::max(0, *seconds + shift)) : "";
            }
            newTimes.add(*call.second, changes);
        }
    }

    /// None if a trip is not in the feed.
    std::optional<Files> fromOriginal(const SourceFile& feed) {
        const GtfsTable trips(feed, "trips.txt", {"trip_id"}, true, losses_);
        const GtfsTable times(feed, "stop_times.txt", {"trip_id", "stop_sequence", "arrival_time", "departure_time"},
                              true, losses_);
        std::map<std::string, std::pair<const Row*, Calls>> originals;
        for (const Row& row : trips.rows()) {
            originals[trips.text(row, "trip_id")].first = &row;
        }
        for (const Row& row : times.rows()) {
            originals[times.text(row, "trip_id")].second[parseNumber(times.text(row, "stop_sequence")).value_or(0)] =
                &row;
        }

        Sheet newTimes(times.headings(), {});
        std::vector<const Row*> models;
        for (std::size_t index = 0; index < scenario_.trips.size(); ++index) {
            const auto& [trip, calls] = originals[scenario_.source["trips"].list()[index]["feedTrip"].text()];
            if (trip == nullptr || calls.empty()) {
                return std::nullopt;
            }
            models.push_back(trip);
            addCalls(index, times, calls, newTimes);
        }

        Sheet newTrips(trips.headings(), {"service_id", "block_id"});
        const Cells names = blocks();
        for (std::size_t index = 0; index < models.size(); ++index) {
            newTrips.add(
                *models[index],
                {{"trip_id", scenario_.trips[index].id}, {"service_id", serviceOf(index)}, {"block_id", names[index]}});
        }

        Files files{{"trips.txt", std::move(newTrips.text)}, {"stop_times.txt", std::move(newTimes.text)}};
        for (const char* name : {"agency.txt", "stops.txt", "routes.txt", "shapes.txt", "levels.txt"}) {
            if (std::optional<std::string> bytes = feed.readMember(name)) {
                files.emplace_back(name, std::move(*bytes));
            }
        }
        return files;
    }

    /// With a stand-in for the agency and the route, and two calls for each trip.
    Files fromScenario() {
        std::string stops = csvLine({"stop_id", "stop_name", "stop_lat", "stop_lon"});
        for (std::size_t index = 0; index < scenario_.stations.size(); ++index) {
            const Value& row = scenario_.source["stations"].list()[index];
            const GeoPoint place =
                unproject(row["x"].number(), row["y"].number(), originOf(scenario_.source).value_or(GeoPoint{}));
            const auto degrees = [](double value) { return formatExact(std::round(value * 1e6) / 1e6); };
            stops += csvLine({scenario_.stations[index].id, scenario_.stations[index].name, degrees(place.latitude),
                              degrees(place.longitude)});
        }

        for (std::size_t index = 0; index < serviceDays_.size(); ++index) {
            serviceDays_[index] = storedDeparture(index) / minutesPerDay;
        }

        const Cells names = blocks();
        std::string trips = csvLine({"route_id", "service_id", "trip_id", "trip_short_name", "block_id"});
        std::string times = csvLine({"trip_id", "arrival_time", "departure_time", "stop_id", "stop_sequence"});
        for (std::size_t index = 0; index < names.size(); ++index) {
            const Trip& trip = scenario_.trips[index];
            const std::string departure = formatHoursMinutesSeconds(trip.departure % minutesPerDay * 60);
            const std::string arrival = formatHoursMinutesSeconds((trip.departure % minutesPerDay + trip.minutes) * 60);
            trips += csvLine({"all", serviceOf(index), trip.id, scenario_.trains[trip.train], names[index]});
            times += csvLine({trip.id, departure, departure, scenario_.stations[trip.from].id, "1"});
            times += csvLine({trip.id, arrival, arrival, scenario_.stations[trip.to].id, "2"});
        }

        return {{"agency.txt", "agency_name,agency_url,agency_timezone\nUnknown,https://example.org,Etc/UTC\n"},
                {"routes.txt", "route_id,route_short_name,route_type\nall,All trains,2\n"},
                {"stops.txt", stops},
                {"trips.txt", trips},
                {"stop_times.txt", times}};
    }

    const Scenario& scenario_;
    const Rotations& rotations_;
    Diagnostics& losses_;
    /// For each trip.
    std::vector<int> serviceDays_;
};

} // namespace

std::string writeGtfs(const Problem& problem, const Value& solution, Diagnostics& losses) {
    const Scenario& scenario = scenarioOf(problem);
    const Rotations rotations = decode(scenario, solution);
    return FeedWriter(scenario, rotations, losses).write();
}

} // namespace swy::rotation
