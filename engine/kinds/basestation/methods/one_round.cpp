#include "engine/kinds/basestation/methods/one_round.h"

#include "engine/kinds/basestation/methods/shared/serve_together.h"

#include <numeric>

namespace swy::basestation {

void testOneRound(const Scenario& scenario, const SolveOptions& /*options*/, ScheduleReporter& reporter) {
    if (scenario.lockedRoundCount() > 1) {
        reporter.remark(
            note(msg("One round is not enough: a user is locked to round %1.", scenario.lockedRoundCount())));
        return;
    }

    std::vector<int> users(scenario.users.size());
    std::iota(users.begin(), users.end(), 0);
    const Round round = serveTogether(scenario, users);
    if (const std::vector<EntityRef> unserved = unservedIn(scenario, round); !unserved.empty()) {
        reporter.raiseBound(2);
        reporter.remark({Severity::Note,
                         msg("One round is not enough: whichever station serves %1 disturbs another user. That holds "
                             "for %2 of the users.",
                             unserved.front().id, unserved.size()),
                         {},
                         unserved});
    } else {
        reporter.offer({round});
    }
}

} // namespace swy::basestation
