#pragma once

#include "engine/kinds/basestation/methods/shared/coverage.h"

#include <cstdint>

namespace swy::basestation {

using Weight = std::int64_t;

[[nodiscard]] Weight weightOf(const std::vector<int>& users, const std::vector<Weight>& weights);

/// Users in rounds, with the choice of stations left open: a user is served as long as some station has it nearest of
/// its round, with nobody else in the disk. So a user that comes in moves others to other stations for free.
class RoundTable {
public:
    struct Entry {
        /// The most weight that it displaces. It can be less, as a user that leaves may free a station for another.
        Weight cost = 0;
        /// Among the user's watchers.
        int watcher = none;
    };

    RoundTable(const Coverage& coverage, int roundCount);

    [[nodiscard]] int roundOf(int user) const { return rounds_[user]; }
    [[nodiscard]] std::vector<int> usersIn(int round) const;

    /// The cheapest way into a round for a user that is in none; no watcher unless that costs less than `limit`.
    [[nodiscard]] Entry cheapestEntry(int user, int round, const std::vector<Weight>& weights, Weight limit);
    /// Appends the users that had to leave to `displaced`.
    void enter(int user, int round, int watcher, std::vector<int>& displaced);

    /// These two displace nobody, and so may leave users unserved.
    void put(int user, int round);
    void remove(int user);

    /// The nearest of the scenario's stations that can serve a served user.
    [[nodiscard]] int stationOf(const Scenario& scenario, int user) const;

private:
    /// A station in a round.
    struct Cell {
        int served = none;
        /// Of the served user; 0 without one.
        int covered = 0;
        /// Of the round's users, rising.
        std::vector<int> ranks;
    };

    [[nodiscard]] Cell& cell(int station, int round) { return cells_[station * roundCount_ + round]; }
    /// Works out whom the station serves, after its ranks have changed.
    void settle(Cell& changed, int station);

    const Coverage& coverage_;
    std::size_t roundCount_;
    std::vector<Cell> cells_;
    /// For each user; `none` while it is in no round.
    std::vector<int> rounds_;
    /// For each user, how many stations could serve it.
    std::vector<int> servers_;
    /// Scratch space: the users whose disks hold one that enters.
    std::vector<int> touched_;
};

} // namespace swy::basestation
