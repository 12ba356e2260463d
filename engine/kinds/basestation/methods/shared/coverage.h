#pragma once

#include "engine/kinds/basestation/methods/shared/interference.h"

namespace swy::basestation {

/// The transmissions that a search considers, in whole numbers: each station ranks users by distance, and a disk
/// holds the first so many.
struct Coverage {
    struct Ranked {
        int user = 0;
        /// The users in its disk, itself included; 0 if the station does not serve it.
        int covered = 0;
    };

    /// A station that can serve or disturb a user.
    struct Watcher {
        /// Into `stations` and `rankings`.
        int station = 0;
        /// The user's place in that ranking, and its `covered` there.
        int rank = 0;
        int covered = 0;
    };

    /// For each station that serves anyone, its index in the scenario and the users up to its largest disk.
    std::vector<int> stations;
    std::vector<std::vector<Ranked>> rankings;
    /// For each user, by rising rank.
    std::vector<std::vector<Watcher>> watchers;

    /// Each station may serve its `depth` nearest users, those whose home it is, and those that it has in `known`. None
    /// if the rankings would be too long to hold, or after a stop.
    [[nodiscard]] static std::optional<Coverage> of(const Scenario& scenario, int depth, const Schedule& known,
                                                    const StopTest& shouldStop);

    /// Appends a station, without the users that lie beyond its largest disk.
    void add(int station, std::vector<Ranked> ranking);
    /// Call it after the last `add`.
    void sortWatchers();
};

} // namespace swy::basestation
