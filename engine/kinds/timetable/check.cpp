#include "engine/kinds/timetable/check.h"

#include "engine/kinds/timetable/passengers/journeys.h"
#include "engine/kinds/timetable/railway/rules.h"

#include <set>

namespace swy::timetable {

Verdict check(const Scenario& scenario, const Timetable& timetable) {
    if (timetable.times.size() != scenario.events.size()) {
        return {.violations = {error(
                    msg("The plan has %1 times for %2 events.", timetable.times.size(), scenario.events.size()))}};
    }

    // Breaches of derived events and activities are told once for each rule, in the planner's terms.
    Diagnostics violations;
    std::set<int> brokenRules;
    for (std::size_t index = 0; index < scenario.events.size(); ++index) {
        const Event& event = scenario.events[index];
        const int time = timetable.times[index];
        const bool isOffFixedTime = event.fixed && time != *event.fixed;
        if (time < 0 || time >= scenario.period) {
            violations.push_back(error(
                msg("Event %1 is at %2, outside the period of %3.", event.id, time, scenario.period), placeOf(event)));
        } else if (isOffFixedTime && event.rule >= 0) {
            brokenRules.insert(event.rule);
        } else if (isOffFixedTime) {
            violations.push_back(
                error(msg("Event %1 is at %2, but is fixed at %3.", event.id, time, *event.fixed), placeOf(event)));
        }
    }

    double weightedSlack = 0;
    for (const Activity& activity : scenario.activities) {
        const int slack = slackOf(activity, timetable, scenario.period);
        weightedSlack += activity.weight * slack;
        const bool isTooLong = activity.lower + slack > activity.upper;
        if (isTooLong && activity.rule >= 0) {
            brokenRules.insert(activity.rule);
        } else if (isTooLong) {
            violations.push_back(error(msg("Activity %1 lasts %2, but must last from %3 to %4.", activity.id,
                                           activity.lower + slack, activity.lower, activity.upper),
                                       placeOf(activity)));
        }
    }

    for (const Mirror& mirror : scenario.derived.mirrors) {
        const std::int64_t sum = std::int64_t{timetable.times[mirror.out]} + timetable.times[mirror.back];
        if ((sum - scenario.railway.symmetrySum.value_or(0)) % scenario.period != 0) {
            brokenRules.insert(mirror.rule);
        }
    }

    for (const int rule : brokenRules) {
        violations.push_back(describeBreach(scenario.derived.rules[rule], scenario, timetable));
    }
    const double travelTime = scenario.travel.choosesRoutes ? journeysOf(scenario, &timetable).passengerMinutes : 0;
    return {weightedSlack + travelTime, std::move(violations)};
}

} // namespace swy::timetable
