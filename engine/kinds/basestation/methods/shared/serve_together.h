#pragma once

#include "engine/kinds/basestation/methods/shared/interference.h"

namespace swy::basestation {

/// Tries to serve `users` in one round. Whether a station can serve a user depends only on who else is served, not on
/// by whom, so each user is decided on its own. Those that no station can serve get the station `none`.
[[nodiscard]] Round serveTogether(const Scenario& scenario, const std::vector<int>& users);

/// The users that are locked to rounds, in those rounds. Locks that clash are added to `clashes`.
[[nodiscard]] Schedule lockedRounds(const Scenario& scenario, Diagnostics& clashes);

/// The users that serveTogether has left without a station.
[[nodiscard]] std::vector<EntityRef> unservedIn(const Scenario& scenario, const Round& round);

} // namespace swy::basestation
