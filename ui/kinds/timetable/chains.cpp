#include "ui/kinds/timetable/chains.h"

#include <algorithm>
#include <numeric>

namespace swy::ui {

namespace {

bool isEntered(const timetable::Event& event) {
    return event.role == timetable::Event::Role::Entered;
}

std::vector<Chain> chainsOfTrips(const timetable::Scenario& scenario) {
    std::vector<Chain> chains;
    for (const timetable::Trip& trip : scenario.derived.trips) {
        Chain chain{trip.calls.front().departure, {}, static_cast<int>(chains.size())};
        for (const timetable::Call& call : trip.calls) {
            chain.activities.insert(chain.activities.end(), {call.run, call.dwell});
        }
        std::erase(chain.activities, -1);
        chains.push_back(std::move(chain));
    }
    return chains;
}

} // namespace

std::vector<int> Chain::events(const timetable::Scenario& scenario) const {
    std::vector<int> all{firstEvent};
    for (const int activity : activities) {
        all.push_back(scenario.activities[activity].to);
    }
    return all;
}

bool Chain::isLocked(const timetable::Scenario& scenario) const {
    if (trip >= 0) {
        return scenario.railway.lines[scenario.derived.trips[trip].line].isLocked();
    }
    const std::vector<int> all = events(scenario);
    return std::all_of(all.begin(), all.end(),
                       [&scenario](int event) { return scenario.events[event].fixed.has_value(); });
}

std::vector<Chain> findChains(const timetable::Scenario& scenario) {
    std::vector<int> order(scenario.activities.size());
    std::iota(order.begin(), order.end(), 0);
    std::erase_if(order, [&scenario](int index) {
        return !isEntered(scenario.events[scenario.activities[index].from]) ||
               !isEntered(scenario.events[scenario.activities[index].to]);
    });
    const auto rank = [&](int index) {
        const timetable::Activity& activity = scenario.activities[index];
        return std::pair(activity.weight == 0, activity.upper - activity.lower);
    };
    std::stable_sort(order.begin(), order.end(), [&](int first, int second) { return rank(first) < rank(second); });

    constexpr int none = -1;
    std::vector<int> leaving(scenario.events.size(), none);
    std::vector<bool> isReached(scenario.events.size());
    // For the first and the last event of a chain, the other of the two; it keeps chains from closing.
    std::vector<int> otherEnd(scenario.events.size());
    std::iota(otherEnd.begin(), otherEnd.end(), 0);
    for (const int index : order) {
        const timetable::Activity& activity = scenario.activities[index];
        const std::string& line = scenario.events[activity.from].line;
        const bool isOfOneTrain = line == scenario.events[activity.to].line && activity.lower >= 0 &&
                                  (!line.empty() || activity.upper - activity.lower < scenario.period / 2);
        if (isOfOneTrain && leaving[activity.from] == none && !isReached[activity.to] &&
            otherEnd[activity.from] != activity.to) {
            leaving[activity.from] = index;
            isReached[activity.to] = true;
            const int first = otherEnd[activity.from];
            const int last = otherEnd[activity.to];
            otherEnd[first] = last;
            otherEnd[last] = first;
        }
    }

    std::vector<Chain> chains = chainsOfTrips(scenario);
    for (int first = 0; first < std::ssize(scenario.events); ++first) {
        if (!isReached[first] && isEntered(scenario.events[first])) {
            Chain& chain = chains.emplace_back(Chain{first});
            for (int event = first; leaving[event] != none; event = scenario.activities[leaving[event]].to) {
                chain.activities.push_back(leaving[event]);
            }
        }
    }
    return chains;
}

} // namespace swy::ui
