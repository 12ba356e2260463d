#include "engine/kinds/timetable/railway/figures.h"

#include "engine/kinds/timetable/railway/rules.h"

#include <numeric>

namespace swy::timetable {

int durationOf(const Scenario& scenario, const Timetable& timetable, int activity) {
    const Activity& bounds = scenario.activities[activity];
    const int duration = bounds.lower + slackOf(bounds, timetable, scenario.period);
    const int shorter = duration - scenario.period;
    const bool isNearerWhenShort = bounds.lower - shorter < duration - bounds.upper;
    return shorter >= 0 && isNearerWhenShort ? shorter : duration;
}

int waitOf(const Rule& rule, const Scenario& scenario, const Timetable& timetable) {
    const Line& line = lineAt(scenario, rule.first);
    const int least = rule.transfer >= 0 ? scenario.railway.transfers[rule.transfer].least : line.leastTurn;
    const int gap = timetable.times[scenario.derived.call(rule.second).departure] -
                    timetable.times[scenario.derived.call(rule.first).arrival];
    return least + wrap(gap - least, std::gcd(line.every, lineAt(scenario, rule.second).every));
}

double lossAtTransfer(const Scenario& scenario, const Timetable& timetable, int transfer) {
    const Transfer& entered = scenario.railway.transfers[transfer];
    const int wait = waitOf(scenario.derived.rules[scenario.derived.transferRules[transfer]], scenario, timetable);
    return entered.passengers * scenario.railway.minutes(wait - entered.least);
}

std::vector<CallTimes> timesOf(const Trip& trip, const Scenario& scenario, const Timetable& timetable) {
    int clock = wrap(timetable.times[trip.calls.front().departure], scenario.railway.lines[trip.line].every);
    std::vector<CallTimes> times;
    for (const Call& call : trip.calls) {
        if (call.run >= 0) {
            clock += durationOf(scenario, timetable, call.run);
        }
        const int arrival = clock;
        if (call.dwell >= 0) {
            clock += durationOf(scenario, timetable, call.dwell);
        }
        times.push_back({arrival, clock});
    }
    return times;
}

int trainSets(const Scenario& scenario, const Timetable& timetable, int line) {
    const Line& entered = scenario.railway.lines[line];
    const auto [out, back] = scenario.derived.tripsOfLine[line];
    if (out < 0) {
        return 0;
    }

    const std::vector<CallTimes> there = timesOf(scenario.derived.trips[out], scenario, timetable);
    const auto turn = [&entered](int arrival, int departure) {
        return entered.leastTurn + wrap(departure - arrival - entered.leastTurn, entered.every);
    };
    int busy = there.back().arrival - there.front().departure;
    if (back >= 0) {
        const std::vector<CallTimes> home = timesOf(scenario.derived.trips[back], scenario, timetable);
        busy += turn(there.back().arrival, home.front().departure) + home.back().arrival - home.front().departure +
                turn(home.back().arrival, there.front().departure);
    } else if (entered.stops.front().station == entered.stops.back().station) {
        busy += turn(there.back().arrival, there.front().departure);
    }
    return (busy + entered.every - 1) / entered.every;
}

} // namespace swy::timetable
