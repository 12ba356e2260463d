#pragma once

#include "engine/core/random.h"
#include "engine/kinds/basestation/methods/shared/group.h"

namespace swy::basestation {

struct GroupValue {
    /// The fewest rounds that were found for it, if rounds may be used in fractions.
    double rounds = 0;
    /// The scenario's users that this rests on.
    std::vector<int> core{};
};

/// Column generation over the rounds of a group. Its duals weigh the users; if no round can hold more than a k-th of
/// the total weight, k rounds are needed. Only that last step must be exact, and it is done in whole numbers.
GroupValue boundByGroup(const Scenario& scenario, const Group& group, std::int64_t work, Random& random,
                        ScheduleReporter& reporter);

} // namespace swy::basestation
