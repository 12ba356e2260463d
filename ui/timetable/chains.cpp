#include "ui/timetable/chains.h"

#include <algorithm>
#include <numeric>

namespace swy::ui {

std::vector<Chain> findChains(const timetable::Scenario& scenario) {
    std::vector<int> order(scenario.activities.size());
    std::iota(order.begin(), order.end(), 0);
    const auto rank = [&](int index) {
        const timetable::Activity& activity = scenario.activities[index];
        return std::pair(activity.weight == 0, activity.upper - activity.lower);
    };
    std::stable_sort(order.begin(), order.end(), [&](int first, int second) { return rank(first) < rank(second); });

    constexpr int none = -1;
    std::vector<int> leaving(scenario.events.size(), none);
    std::vector<bool> isEntered(scenario.events.size());
    // For the first and the last event of a chain, the other of the two; it keeps chains from closing.
    std::vector<int> otherEnd(scenario.events.size());
    std::iota(otherEnd.begin(), otherEnd.end(), 0);
    for (const int index : order) {
        const timetable::Activity& activity = scenario.activities[index];
        const std::string& line = scenario.events[activity.from].line;
        const bool isOfOneTrain = line == scenario.events[activity.to].line && activity.lower >= 0 &&
                                  (!line.empty() || activity.upper - activity.lower < scenario.period / 2);
        if (isOfOneTrain && leaving[activity.from] == none && !isEntered[activity.to] &&
            otherEnd[activity.from] != activity.to) {
            leaving[activity.from] = index;
            isEntered[activity.to] = true;
            const int first = otherEnd[activity.from];
            const int last = otherEnd[activity.to];
            otherEnd[first] = last;
            otherEnd[last] = first;
        }
    }
    std::vector<Chain> chains;
    for (int first = 0; first < std::ssize(scenario.events); ++first) {
        if (!isEntered[first]) {
            Chain& chain = chains.emplace_back(Chain{first});
            for (int event = first; leaving[event] != none; event = scenario.activities[leaving[event]].to) {
                chain.activities.push_back(leaving[event]);
            }
        }
    }
    return chains;
}

} // namespace swy::ui
