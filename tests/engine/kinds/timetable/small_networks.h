#pragma once

#include "engine/core/random.h"
#include "engine/kinds/timetable/check.h"

#include <algorithm>

namespace swy::timetable {

/// Has loops, parallel and rigid activities, bounds beyond the period, fractional weights and fixed events.
inline Scenario randomScenario(Random& random, int period, int events, int activities, bool mayBeInfeasible) {
    Scenario scenario{period};
    Timetable planted;
    for (int event = 0; event < events; ++event) {
        planted.times.push_back(random.below(period));
        scenario.events.push_back(
            {std::to_string(event), random.below(8) == 0 ? std::optional(planted.times.back()) : std::nullopt});
    }
    for (int index = 0; index < activities; ++index) {
        const int span = random.below(random.below(2) == 0 ? period + 2 : std::min(period, 9));
        Activity activity{
            std::to_string(index),  random.below(events), random.below(events), random.below(3 * period), 0,
            random.below(12) * 0.75};
        if (!mayBeInfeasible || random.below(5) > 0) {
            activity.lower += slackOf(activity, planted, period) - random.below(span + 1);
        }
        activity.upper = activity.lower + span;
        scenario.activities.push_back(activity);
    }
    return scenario;
}

inline std::optional<double> bruteForce(const Scenario& scenario) {
    std::optional<double> best;
    Timetable timetable{std::vector<int>(scenario.events.size())};
    for (std::size_t digit = 0; digit < timetable.times.size();) {
        if (const Verdict verdict = check(scenario, timetable);
            verdict.isValid() && (!best || verdict.objective < best)) {
            best = verdict.objective;
        }
        for (digit = 0; digit < timetable.times.size() && ++timetable.times[digit] == scenario.period; ++digit) {
            timetable.times[digit] = 0;
        }
    }
    return best;
}

} // namespace swy::timetable
