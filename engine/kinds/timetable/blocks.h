#pragma once

#include "engine/kinds/timetable/scenario.h"

namespace swy::timetable {

/// What is left when all activities that restrict times are contracted, and fixed events count as tied together.
struct Blocks {
    struct Block {
        std::vector<int> events{};
        int innerActivities = 0;
    };

    /// All free activities between two blocks.
    struct Edge {
        int from = 0;
        int to = 0;
        double weight = 0;
        int multiplicity = 0;
    };

    explicit Blocks(const Scenario& scenario);

    std::vector<Block> blocks;
    std::vector<int> blockOfEvent;
    std::vector<Edge> edges;
};

struct PartStatistics {
    int events = 0;
    int activities = 0;
    /// The cyclomatic number.
    int cycles = 0;
    double weight = 0;
    double freeWeight = 0;
    double mostWeightedSlack = 0;
};

/// Of the left side, the right side and the cut. `isLeft` is for each event.
[[nodiscard]] std::array<PartStatistics, 3> statisticsOf(const Scenario& scenario, const std::vector<bool>& isLeft);

/// For each event, whether the method `separator` had it on the left; none without its remarks.
[[nodiscard]] std::optional<std::vector<bool>> sidesIn(const Scenario& scenario, const Diagnostics& remarks);
[[nodiscard]] Diagnostics remarksOnSides(const Scenario& scenario, const std::vector<bool>& isLeft);

} // namespace swy::timetable
