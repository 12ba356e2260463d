#pragma once

#include "engine/io/geography.h"
#include "engine/kinds/rotation/formats/gtfs_table.h"

#include <map>

namespace swy::rotation {

/// What rotations need of a GTFS feed.
struct Feed {
    struct Stop {
        std::string id;
        std::string name;
        std::optional<GeoPoint> position;
        /// Its station, which may be itself.
        int parent = 0;
    };

    struct Route {
        std::string id;
        std::string shortName;
        std::string longName;
        std::string agency;
        int type = 0;
    };

    struct Service {
        std::chrono::sys_days first{};
        std::chrono::sys_days last{};
        /// A bit for each day, from Monday.
        unsigned weekdays = 0;
        std::map<std::chrono::sys_days, bool> exceptions{};

        [[nodiscard]] bool runsOn(std::chrono::sys_days date) const;
    };

    struct Trip {
        std::string id;
        std::string name;
        std::string block;
        int route = 0;
        int service = 0;
        int from = 0;
        int to = 0;
        int seconds = 0;
        /// From stop to stop in straight lines.
        double km = 0;
        /// Seconds since its service day began; several for a trip in frequencies.txt, and none for one without times.
        std::vector<int> departures{};
        bool isRepeated = false;
    };

    /// From ids to names.
    std::map<std::string, std::string> agencies;
    std::vector<Stop> stops;
    std::vector<Route> routes;
    std::vector<Service> services;
    std::vector<Trip> trips;
};

/// Adds warnings to `found`. Throws InputError.
[[nodiscard]] Feed readFeed(const SourceFile& archive, Diagnostics& found);

} // namespace swy::rotation
