#pragma once

#include "engine/kinds/basestation/methods/automatic/group_bound.h"

namespace swy::basestation {

/// The clique LP of a group: each user spreads over its options, and no set of options that all conflict may carry
/// more than k. It is too dense for the simplex method, so users shift their shares to lower the sum of the squared
/// overloads. Overloads that remain are prices, at which the users' cheapest options prove that k rounds are too few.
GroupValue boundByCliques(const Scenario& scenario, const Group& group, Random& random, ScheduleReporter& reporter);

} // namespace swy::basestation
