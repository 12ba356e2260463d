#pragma once

#include "engine/kinds/basestation/methods/automatic/group_bound.h"

namespace swy::basestation {

/// Looks for the group of users that needs the most rounds: around users that the search keeps displacing, and around
/// the core of the best group so far, in growing sizes.
class BottleneckHunt {
public:
    BottleneckHunt(const Scenario& scenario, ScheduleReporter& reporter, std::uint64_t seed)
        : scenario_(scenario), reporter_(reporter), random_(seed) {}

    /// Tries one group. `displacements` has a count for each user.
    void step(const std::vector<int>& displacements);

private:
    void takeNextSize();
    /// Tries the bounds on it, the cheapest first.
    void examine(const Group& group);
    [[nodiscard]] int drawUser(const std::vector<int>& displacements);
    /// The `count` users nearest to any of `core`.
    [[nodiscard]] std::vector<int> usersAround(const std::vector<int>& core, int count,
                                               const std::vector<int>& displacements) const;

    const Scenario& scenario_;
    ScheduleReporter& reporter_;
    Random random_;
    GroupValue best_;
    bool triesCoreNext_ = false;
    /// Of the latest group, in users.
    double size_ = 0;
    /// How often the sizes have started over.
    int cycles_ = 0;
};

} // namespace swy::basestation
