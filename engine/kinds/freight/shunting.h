#pragma once

#include "engine/kinds/freight/assessment.h"

#include <functional>
#include <map>

namespace swy::freight {

/// The cars that each train arriving at a hub brings for each leaving one.
using Feeds = std::map<std::pair<int, int>, int>;

[[nodiscard]] Feeds feedsAt(const Scenario& scenario, const Trains& trains, const Assessment& assessment, int hub);

struct ArrivalOrder {
    std::vector<int> trains{};
    int peak = 0;
    bool isProven = true;
};

/// The order of arrivals that needs the least yard space if times are free, and each train leaves once it is complete.
/// Beyond `width` sets of arrived trains of one size, only the most promising are followed.
[[nodiscard]] ArrivalOrder bestOrder(const Feeds& feeds, std::size_t width);

/// A leaving train, from when all its cars are there.
struct CompleteTrain {
    int time = 0;
    int cars = 0;
    int train = 0;
};

struct Phase {
    double start = 0;
    double end = 0;
    int cars = 0;
    std::vector<int> trains{};
};

/// Groups trains, in the order in which they are complete, into phases of shunting so that the last ends soonest.
/// `minutesFor` a number of cars must rise and be concave.
[[nodiscard]] std::vector<Phase> groupShunting(std::vector<CompleteTrain> trains,
                                               const std::function<double(int)>& minutesFor);

/// For a plan's arrivals, by the hub's own times.
[[nodiscard]] std::vector<Phase> shuntingPhases(const Hub& hub, const Trains& trains, const Feeds& feeds);

} // namespace swy::freight
