#include "engine/kinds/timetable/blocks.h"

#include "engine/graph/disjoint_sets.h"

#include <algorithm>
#include <map>
#include <set>

namespace swy::timetable {
namespace {

bool isFree(const Activity& activity, int period) {
    return activity.upper - activity.lower >= period - 1;
}

} // namespace

Blocks::Blocks(const Scenario& scenario) {
    const auto count = static_cast<int>(scenario.events.size());
    // One more member stands for time 0, to which the fixed events are tied.
    graph::DisjointSets sets(count + 1);
    for (const Activity& activity : scenario.activities) {
        if (!isFree(activity, scenario.period)) {
            sets.join(activity.from, activity.to);
        }
    }
    for (int event = 0; event < count; ++event) {
        if (scenario.events[event].fixed) {
            sets.join(event, count);
        }
    }

    std::map<int, int> numbers;
    for (int event = 0; event < count; ++event) {
        blockOfEvent.push_back(numbers.emplace(sets.find(event), numbers.size()).first->second);
        blocks.resize(numbers.size());
        blocks[blockOfEvent.back()].events.push_back(event);
    }

    std::map<std::pair<int, int>, Edge> between;
    for (const Activity& activity : scenario.activities) {
        if (const auto [from, to] = std::minmax(blockOfEvent[activity.from], blockOfEvent[activity.to]); from == to) {
            ++blocks[from].innerActivities;
        } else {
            Edge& edge = between.try_emplace({from, to}, Edge{from, to}).first->second;
            edge.weight += activity.weight;
            ++edge.multiplicity;
        }
    }
    std::transform(between.begin(), between.end(), std::back_inserter(edges),
                   [](const auto& entry) { return entry.second; });
}

std::array<PartStatistics, 3> statisticsOf(const Scenario& scenario, const std::vector<bool>& isLeft) {
    constexpr int cut = 2;
    std::array<PartStatistics, 3> parts{};
    std::vector<graph::DisjointSets> sets(parts.size(), graph::DisjointSets(isLeft.size()));
    // The events at the cut.
    std::set<int> shores;
    for (const Activity& activity : scenario.activities) {
        const int side = isLeft[activity.from] ? 0 : 1;
        const int index = isLeft[activity.from] == isLeft[activity.to] ? side : cut;
        PartStatistics& part = parts[index];
        ++part.activities;
        if (!sets[index].join(activity.from, activity.to)) {
            ++part.cycles;
        }
        part.weight += activity.weight;
        if (isFree(activity, scenario.period)) {
            part.freeWeight += activity.weight;
        }
        part.mostWeightedSlack += activity.weight * std::min(activity.upper - activity.lower, scenario.period - 1);
        if (index == cut) {
            shores.insert({activity.from, activity.to});
        }
    }

    parts[0].events = static_cast<int>(std::count(isLeft.begin(), isLeft.end(), true));
    parts[1].events = static_cast<int>(isLeft.size()) - parts[0].events;
    parts[cut].events = static_cast<int>(shores.size());
    return parts;
}

Diagnostics remarksOnSides(const Scenario& scenario, const std::vector<bool>& isLeft) {
    const std::array<PartStatistics, 3> parts = statisticsOf(scenario, isLeft);
    const std::array names{msg("Left side"), msg("Right side"), msg("Cut")};
    Diagnostics remarks;
    for (std::size_t index = 0; index < parts.size(); ++index) {
        const PartStatistics& part = parts[index];
        remarks.push_back(note(msg("%1: events %2, activities %3, cycles %4, weight %5, free weight %6.", names[index],
                                   part.events, part.activities, part.cycles, part.weight, part.freeWeight)));
    }
    for (std::size_t event = 0; event < isLeft.size(); ++event) {
        remarks[isLeft[event] ? 0 : 1].related.push_back(placeOf(scenario.events[event]).entity);
    }
    return remarks;
}

// The sides are the only remarks that name events, and the left one comes first.
std::optional<std::vector<bool>> sidesIn(const Scenario& scenario, const Diagnostics& remarks) {
    const auto left = std::find_if(remarks.begin(), remarks.end(), [](const Diagnostic& remark) {
        return !remark.related.empty() && remark.related.front().list == "events";
    });
    if (left == remarks.end()) {
        return std::nullopt;
    }
    const std::set<EntityRef> named(left->related.begin(), left->related.end());
    std::vector<bool> isLeft;
    for (const Event& event : scenario.events) {
        isLeft.push_back(named.contains(placeOf(event).entity));
    }
    return isLeft;
}

} // namespace swy::timetable
