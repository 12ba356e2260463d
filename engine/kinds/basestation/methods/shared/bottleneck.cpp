#include "engine/kinds/basestation/methods/shared/bottleneck.h"

namespace swy::basestation {

void reportBottleneck(const Scenario& scenario, const std::vector<int>& users, int rounds, ScheduleReporter& reporter) {
    if (rounds < 2) {
        return;
    }
    Diagnostic cause =
        note(msg("A group of %1 users alone needs %2 rounds. To get below that, add a station near them.", users.size(),
                 rounds));
    for (const int user : users) {
        cause.related.push_back(entityOf(scenario.users[user]));
    }
    reporter.raiseBound(rounds, std::move(cause));
}

} // namespace swy::basestation
