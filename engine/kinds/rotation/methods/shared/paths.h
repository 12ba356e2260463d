#pragma once

#include "engine/kinds/rotation/plan.h"

#include <functional>
#include <span>

namespace swy::rotation {

// A train that stands in a station is described as if it were to leave by side a. So arriving, each step and leaving
// either flip it or not, whatever came before.
[[nodiscard]] inline bool flipsOnArrival(const Movement& movement) {
    return movement.reverses != (movement.toSide == Side::A);
}

[[nodiscard]] inline bool flipsOnDeparture(const Movement& movement) {
    return movement.fromSide == Side::B;
}

/// Where a vehicle is after a connection on which its train of `size` stays whole.
[[nodiscard]] inline int positionAfter(bool flips, int position, int size) {
    return flips ? size - 1 - position : position;
}

/// Empty runs and turnarounds from one station to another.
struct Path {
    /// With the turn time after each run.
    int minutes = 0;
    bool flips = false;
    double km = 0;
    double turnaroundCost = 0;
    /// Where Paths has its steps.
    int label = none;
};

/// For each pair of stations, the paths that no other beats in time, km and cost at once.
class Paths {
public:
    /// With `keepsBothFlips`, a path is compared only with those that flip alike. After a stop, some are missing.
    Paths(const Scenario& scenario, bool keepsBothFlips, const std::function<bool()>& shouldStop);

    /// The quickest first.
    [[nodiscard]] std::span<const Path> between(int from, int to) const {
        const std::size_t pair = from * stationCount_ + to;
        return {paths_.data() + starts_[pair], paths_.data() + starts_[pair + 1]};
    }

    /// Of all paths.
    [[nodiscard]] int mostMinutes() const;

    void appendSteps(const Path& path, std::vector<Step>& steps) const;

private:
    /// The last step of a path, and the label of the path before it.
    struct Label {
        int parent = none;
        Step step;
    };

    /// The paths from `source` to each station. It keeps many labels at a station, where graph::ShortestPaths has one.
    [[nodiscard]] std::vector<std::vector<Path>>
    search(const Scenario& scenario, const std::vector<std::vector<int>>& runsFrom, int source, bool keepsBothFlips);

    std::size_t stationCount_;
    std::vector<Path> paths_;
    /// For each pair of stations where its paths begin, and once more for the end.
    std::vector<int> starts_{0};
    std::vector<Label> labels_;
};

} // namespace swy::rotation
