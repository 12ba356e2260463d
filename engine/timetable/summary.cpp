#include "engine/timetable/summary.h"

#include <algorithm>
#include <cmath>

namespace swy::timetable {

std::vector<Figure> summarise(const Scenario& scenario, const Timetable& timetable) {
    double totalWeight = 0;
    double weightedSlack = 0;
    double weightedActivities = 0;
    double withoutSlack = 0;
    double longestSlack = 0;
    for (const Activity& activity : scenario.activities) {
        if (activity.weight > 0) {
            const double slack = slackOf(activity, timetable, scenario.period);
            totalWeight += activity.weight;
            weightedSlack += activity.weight * slack;
            weightedActivities += 1;
            withoutSlack += slack == 0 ? 1 : 0;
            longestSlack = std::max(longestSlack, slack);
        }
    }
    const double meanSlack = totalWeight > 0 ? std::round(100 * weightedSlack / totalWeight) / 100 : 0;
    return {{msg("Weighted activities"), weightedActivities},
            {msg("Of them without slack"), withoutSlack},
            {msg("Weighted mean slack (%1)", scenario.unit), meanSlack},
            {msg("Longest slack (%1)", scenario.unit), longestSlack}};
}

} // namespace swy::timetable
