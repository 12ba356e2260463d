#include "engine/kinds/timetable/summary.h"

#include "engine/kinds/timetable/passengers/journeys.h"
#include "engine/kinds/timetable/railway/figures.h"

#include <algorithm>
#include <cmath>

namespace swy::timetable {
namespace {

/// Keeps the means at 0 where nobody travels.
constexpr double almostNobody = 1e-100;

double toHundredths(double number) {
    return std::round(100 * number) / 100;
}

std::vector<Figure> summariseLines(const Scenario& scenario, const Timetable& timetable) {
    const Railway& railway = scenario.railway;
    double changing = 0;
    double lostChanging = 0;
    for (int transfer = 0; transfer < std::ssize(railway.transfers); ++transfer) {
        changing += railway.transfers[transfer].passengers;
        lostChanging += lossAtTransfer(scenario, timetable, transfer);
    }

    double lostOnBoard = 0;
    for (const Trip& trip : scenario.derived.trips) {
        for (const Call& call : trip.calls) {
            for (const int index : {call.run, call.dwell}) {
                if (index >= 0) {
                    const Activity& activity = scenario.activities[index];
                    lostOnBoard += activity.weight * slackOf(activity, timetable, scenario.period);
                }
            }
        }
    }

    double sets = 0;
    double locked = 0;
    for (int line = 0; line < std::ssize(railway.lines); ++line) {
        sets += trainSets(scenario, timetable, line);
        if (railway.lines[line].isLocked()) {
            ++locked;
        }
    }

    std::vector<Figure> figures;
    // With route choice, the passengers of lines and transfers do not count.
    if (!scenario.travel.choosesRoutes) {
        figures = {{msg("Lost at transfers (pass.-min)"), toHundredths(lostChanging)},
                   {msg("Lost on board (pass.-min)"), toHundredths(lostOnBoard)},
                   {msg("Mean extra wait (min)"), changing > 0 ? toHundredths(lostChanging / changing) : 0}};
    }
    figures.push_back({msg("Train sets"), sets});
    if (locked > 0) {
        figures.push_back({msg("Lines with locks, which any proof keeps"), locked});
    }
    return figures;
}

std::vector<Figure> summariseEvents(const Scenario& scenario, const Timetable& timetable) {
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
            if (slack == 0) {
                ++withoutSlack;
            }
            longestSlack = std::max(longestSlack, slack);
        }
    }

    const double meanSlack = totalWeight > 0 ? toHundredths(weightedSlack / totalWeight) : 0;
    return {{msg("Weighted activities"), weightedActivities},
            {msg("Of them without slack"), withoutSlack},
            {msg("Weighted mean slack (%1)", scenario.unit), meanSlack},
            {msg("Longest slack (%1)", scenario.unit), longestSlack}};
}

std::vector<Figure> summariseTravel(const Scenario& scenario, const Timetable& timetable) {
    const Journeys journeys = journeysOf(scenario, &timetable);
    double passengers = almostNobody;
    double changes = 0;
    for (std::size_t index = 0; index < journeys.byDemand.size(); ++index) {
        if (const Journey& journey = journeys.byDemand[index]; journey.exists) {
            passengers += scenario.travel.demands[index].passengers;
            changes += scenario.travel.demands[index].passengers * journey.changes;
        }
    }
    return {{msg("Travel time (pass.-min)"), toHundredths(journeys.passengerMinutes)},
            {msg("Mean journey (min)"), toHundredths(journeys.passengerMinutes / passengers)},
            {msg("Changes per journey"), toHundredths(changes / passengers)}};
}

} // namespace

std::vector<Figure> summarise(const Scenario& scenario, const Timetable& timetable) {
    std::vector<Figure> figures;
    const auto add = [&figures](const std::vector<Figure>& more) {
        figures.insert(figures.end(), more.begin(), more.end());
    };
    if (!scenario.travel.demands.empty()) {
        add(summariseTravel(scenario, timetable));
    }
    if (!scenario.derived.trips.empty()) {
        add(summariseLines(scenario, timetable));
    } else if (!scenario.travel.choosesRoutes) {
        add(summariseEvents(scenario, timetable));
    }
    return figures;
}

} // namespace swy::timetable
