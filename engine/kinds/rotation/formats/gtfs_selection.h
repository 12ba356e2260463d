#pragma once

#include "engine/kinds/rotation/formats/gtfs_feed.h"

namespace swy::rotation {

/// "Rail", "Tram", "Bus" and so on, for plain and extended route types.
[[nodiscard]] std::string modeOf(int routeType);

/// One run of a feed's trip.
struct DatedTrip {
    const Feed::Trip* trip = nullptr;
    /// Its service day, from 0 for Monday.
    int day = 0;
    /// Minutes since Monday 00:00.
    int departure = 0;
    int arrival = 0;
};

struct WeekOfFeed {
    std::chrono::sys_days monday;
    /// By departure.
    std::vector<DatedTrip> trips;
};

/// By the options week, agencies, routes and types. Says what it chose in `found`. Throws InputError if nothing is
/// left.
[[nodiscard]] WeekOfFeed selectWeek(const Feed& feed, const Value& options, Diagnostics& found);

} // namespace swy::rotation
