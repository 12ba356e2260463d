#pragma once

#include "engine/core/random.h"
#include "engine/kinds/basestation/methods/shared/round_table.h"

#include <deque>

namespace swy::basestation {

/// Takes a round out of the best schedule, and finds its users other places. Each displaces the lightest users that it
/// must, who then queue up in turn; a user grows heavier each time, so that the hard ones end up staying.
class RoundSearch {
public:
    RoundSearch(const Scenario& scenario, ScheduleReporter& reporter, std::uint64_t seed);

    /// Makes up to so many moves. False if the scenario is too large for it, or there is no round to take out.
    bool run(std::int64_t moves);

    /// For each user, how often it was displaced.
    [[nodiscard]] const std::vector<int>& displacements() const { return displacements_; }

private:
    // These three give false where `run` does.
    bool reloadIfDue(bool isStartOfRun);
    /// Builds the tables for `schedule`, and drops a round.
    bool load(const Schedule& schedule);
    /// Sends the users of the smallest round to the queue.
    bool dropRound();

    /// Puts the first user of the queue where it displaces the least weight.
    void move();
    void enqueue(int user);
    /// The queue must be empty.
    [[nodiscard]] Schedule schedule() const;

    const Scenario& scenario_;
    ScheduleReporter& reporter_;
    Random random_;
    std::optional<Coverage> coverage_;
    std::optional<RoundTable> table_;
    int loadedRoundCount_ = 0;
    /// How often `movesToReload_` has run out.
    int stalls_ = 0;
    std::int64_t movesToReload_ = 0;
    /// The table's rounds that are left, rising.
    std::vector<int> rounds_;
    /// The users without a round.
    std::deque<int> queue_;
    std::vector<Weight> weights_;
    std::vector<int> displacements_;
    /// Scratch space of `move`.
    std::vector<int> displaced_;
};

} // namespace swy::basestation
