#include "engine/kinds/basestation/methods/line/line_methods.h"
#include "engine/kinds/basestation/methods/shared/reachability.h"

namespace swy::basestation {

// With a station for each user, the rounds are a colouring of the arrows. That is the optimum only if no user had a
// choice.
void colourShortestArrows(const Line& line, const SolveOptions& /*options*/, ScheduleReporter& reporter) {
    requireNoRoundLocks(line.scenario);
    const std::vector<int> homes = homeStations(line.scenario);
    std::vector<Arrow> chosen;
    bool isForced = true;
    for (int user = 0; user < std::ssize(line.users); ++user) {
        chosen.push_back(line.arrowOf(homes[line.users[user]], user));
        isForced = isForced && line.arrows[user].size() == 1;
    }

    const Schedule schedule = line.scheduleOf(std::move(chosen));
    reporter.offer(schedule);
    if (isForced) {
        reporter.raiseBound(static_cast<double>(schedule.size()));
    }
}

} // namespace swy::basestation
