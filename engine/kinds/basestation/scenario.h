#pragma once

#include "engine/core/diagnostic.h"
#include "engine/core/field.h"
#include "engine/graph/point.h"

#include <limits>

namespace swy::basestation {

using graph::Point;
using graph::squaredDistance;

/// Squared distances within this factor of a disk's edge count as on it.
inline constexpr double edgeTolerance = 1 + 1e-9;
inline constexpr int none = -1;

struct Station {
    std::string id;
    Point position;
};

struct User {
    std::string id;
    Point position;
    int lockedStation = none;
    /// Counted from 0.
    int lockedRound = none;
};

struct Scenario {
    std::vector<Station> stations{};
    std::vector<User> users{};
    double range = std::numeric_limits<double>::infinity();
    double margin = 0;
    std::string unit{};

    [[nodiscard]] bool isOnLine() const;
    /// The rounds that the locks alone ask for.
    [[nodiscard]] int lockedRoundCount() const;
};

[[nodiscard]] const Fields& scenarioFields();

/// Takes a valid scenario, and warns of users out of range.
[[nodiscard]] Scenario readScenario(const Value& scenario, Diagnostics& found);

[[nodiscard]] EntityRef entityOf(const Station& station);
[[nodiscard]] EntityRef entityOf(const User& user);

template <class Site>
[[nodiscard]] std::vector<Point> positionsOf(const std::vector<Site>& sites) {
    std::vector<Point> positions;
    for (const Site& site : sites) {
        positions.push_back(site.position);
    }
    return positions;
}

} // namespace swy::basestation
