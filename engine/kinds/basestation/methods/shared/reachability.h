#pragma once

#include "engine/kinds/basestation/scenario.h"

namespace swy::basestation {

/// For each user, its locked station or else the nearest; `none` without stations.
[[nodiscard]] std::vector<int> homeStations(const Scenario& scenario);

/// One of each set of stations at the same position, and all that users are locked to.
[[nodiscard]] std::vector<int> distinctStations(const Scenario& scenario);

/// Names the users that no station can serve, and offers a range that would do.
[[nodiscard]] Diagnostics findUnreachableUsers(const Scenario& scenario);

} // namespace swy::basestation
