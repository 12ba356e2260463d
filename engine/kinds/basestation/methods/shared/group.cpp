#include "engine/kinds/basestation/methods/shared/group.h"

#include "engine/graph/point_index.h"
#include "engine/kinds/basestation/methods/shared/reachability.h"

#include <algorithm>
#include <map>

namespace swy::basestation {
namespace {

/// The conflicts between options take a bit for each pair.
constexpr std::size_t mostOptions = 20'000;

/// The ways to serve a member. One that disturbs all whom another disturbs is never needed, and is left out.
std::vector<Group::Option> optionsOf(const Scenario& part, const graph::PointIndex& members,
                                     const std::vector<int>& stations, int member) {
    std::vector<std::pair<double, int>> nearestFirst;
    for (const int station : stations) {
        if (const double squared = squaredLength(part, station, member);
            squared <= squaredRange(part) && lockAdmits(part, station, member)) {
            nearestFirst.emplace_back(squared, station);
        }
    }
    std::sort(nearestFirst.begin(), nearestFirst.end());

    std::vector<Group::Option> options;
    for (const auto& entry : nearestFirst) {
        const double reach = squaredReach(part, entry.first);
        const auto isDisturbed = [&](int other) { return squaredLength(part, entry.second, other) <= reach; };
        const bool isNeedless = std::any_of(options.begin(), options.end(), [&](const Group::Option& kept) {
            return std::all_of(kept.disk.begin(), kept.disk.end(), isDisturbed);
        });
        if (isNeedless) {
            continue;
        }

        std::vector<int> disk;
        for (const auto& inside : members.within(part.stations[entry.second].position, reach)) {
            disk.push_back(inside.point);
        }
        std::sort(disk.begin(), disk.end());
        std::erase_if(options, [&disk](const Group::Option& kept) {
            return std::includes(kept.disk.begin(), kept.disk.end(), disk.begin(), disk.end());
        });
        options.push_back({{entry.second, member}, std::move(disk)});
    }
    return options;
}

/// `options` is sorted by size.
Coverage coverageOf(const Scenario& part, const std::vector<Group::Option>& options) {
    std::map<int, std::vector<const Group::Option*>> byStation;
    for (const Group::Option& option : options) {
        byStation[option.transmission.station].push_back(&option);
    }

    Coverage coverage;
    coverage.watchers.resize(part.users.size());
    std::vector<int> covered(part.users.size());
    for (const auto& entry : byStation) {
        for (const Group::Option* option : entry.second) {
            covered[option->transmission.user] = static_cast<int>(option->disk.size());
        }
        // A station's largest disk holds all its others.
        std::vector<Coverage::Ranked> ranking;
        for (const int member : entry.second.back()->disk) {
            ranking.push_back({member, covered[member]});
            covered[member] = 0;
        }
        std::stable_sort(ranking.begin(), ranking.end(), [&](const auto& one, const auto& other) {
            return squaredLength(part, entry.first, one.user) < squaredLength(part, entry.first, other.user);
        });
        coverage.add(entry.first, std::move(ranking));
    }
    coverage.sortWatchers();
    return coverage;
}

} // namespace

Scenario restrictedTo(const Scenario& scenario, const std::vector<int>& users) {
    Scenario part{.stations = scenario.stations, .range = scenario.range, .margin = scenario.margin};
    for (const int user : users) {
        part.users.push_back(scenario.users[user]);
    }
    return part;
}

std::optional<Group> Group::of(const Scenario& scenario, std::vector<int> users, const StopTest& shouldStop) {
    const Scenario part = restrictedTo(scenario, users);
    const graph::PointIndex members(positionsOf(part.users));
    const std::vector<int> stations = distinctStations(part);

    std::vector<Option> options;
    for (int member = 0; member < std::ssize(users); ++member) {
        std::vector<Option> own = optionsOf(part, members, stations, member);
        std::move(own.begin(), own.end(), std::back_inserter(options));
        if (options.size() > mostOptions || shouldStop()) {
            return std::nullopt;
        }
    }

    std::stable_sort(options.begin(), options.end(),
                     [](const Option& one, const Option& other) { return one.disk.size() < other.disk.size(); });
    Coverage coverage = coverageOf(part, options);
    return Group{std::move(users), std::move(options), std::move(coverage)};
}

std::vector<BitSet> conflictsOf(const std::vector<Group::Option>& options, std::size_t memberCount) {
    std::vector<BitSet> serving(memberCount, BitSet(options.size()));
    std::vector<BitSet> disturbing = serving;
    for (int option = 0; option < std::ssize(options); ++option) {
        serving[options[option].transmission.user].insert(option);
        for (const int member : options[option].disk) {
            disturbing[member].insert(option);
        }
    }

    // An option conflicts with those that disturb its member, and with those that serve a member in its disk.
    std::vector<BitSet> conflicts;
    for (int option = 0; option < std::ssize(options); ++option) {
        BitSet& own = conflicts.emplace_back(disturbing[options[option].transmission.user]);
        for (const int member : options[option].disk) {
            own |= serving[member];
        }
        own.erase(option);
    }
    return conflicts;
}

} // namespace swy::basestation
