#pragma once

#include <cstdint>
#include <string>
#include <vector>

namespace swy::timetable {

/// A way for passengers from one event to another. It takes `least`, plus the rest to `to` modulo `step`.
struct Leg {
    int from = 0;
    int to = 0;
    int least = 0;
    int step = 1;
    bool isChange = false;
    /// The activity that lasts as long; -1 for a change between lines.
    int activity = -1;
};

struct Demand {
    std::string id;
    /// Stations.
    int from = 0;
    int to = 0;
    double passengers = 0;
};

/// The origin–destination matrix, and the ways that its passengers can take. Empty without one.
struct Travel {
    /// The cost is then their travel time, and no leg has a weight of its own.
    bool choosesRoutes = false;
    int changePenalty = 0;
    std::vector<Demand> demands{};
    std::vector<Leg> legs{};
    // For each station, the events at which passengers can board and leave.
    std::vector<std::vector<int>> departures{};
    std::vector<std::vector<int>> arrivals{};
    /// Pairs of events that are the same call of two trains of one line.
    std::vector<std::pair<int, int>> repeats{};
};

} // namespace swy::timetable
