#pragma once

#include "engine/kinds/basestation/methods/shared/interference.h"

#include <span>

namespace swy::basestation {

/// A transmission on a line. Users are counted from the left here.
struct Arrow {
    /// The scenario's.
    int station = none;
    int head = 0;
    /// The users that it disturbs, its own included.
    int first = 0;
    int last = 0;

    [[nodiscard]] bool covers(int user) const { return first <= user && user <= last; }
};

/// A scenario on a line. Of the stations on one side of a user the nearest disturbs least, so a user has two arrows at
/// most.
struct Line {
    /// Throws InputError unless all is on one line. Locks to rounds are left out.
    explicit Line(const Scenario& whole);

    [[nodiscard]] Arrow arrowOf(int station, int user) const;
    [[nodiscard]] double xOfUser(int user) const { return scenario.users[users[user]].position.x; }
    [[nodiscard]] double xOfStation(int station) const { return scenario.stations[station].position.x; }

    /// The fewest rounds for one arrow of each user.
    [[nodiscard]] Schedule scheduleOf(std::vector<Arrow> chosen) const;

    const Scenario& scenario;
    /// The scenario's, from left to right; stations that share a position count once.
    std::vector<int> users;
    std::vector<int> stations;
    /// For each user one or two, that from the left first.
    std::vector<std::vector<Arrow>> arrows;
};

/// Sorts `arrows`, and gives each a colour so that there are as few as possible, in O(n log n).
[[nodiscard]] std::vector<int> colour(std::vector<Arrow>& arrows);
[[nodiscard]] int colourCount(std::vector<Arrow> arrows);

// These throw InputError, which says why a method does not apply.
void requireNoRoundLocks(const Scenario& scenario);
void requireNoLocksOrMargin(const Scenario& scenario);

} // namespace swy::basestation
