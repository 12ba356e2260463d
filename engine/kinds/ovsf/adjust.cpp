#include "engine/kinds/ovsf/adjust.h"

#include "engine/kinds/ovsf/methods/shared/cell.h"

#include <algorithm>
#include <unordered_map>

namespace swy::ovsf {
namespace {

/// How many old steps, beyond one for each request since the last match, are searched for an insert. More survives
/// larger deletions, and takes longer where nothing matches.
constexpr int mostStepsPassed = 64;
/// Beyond any tree, and within an int.
constexpr double farthestIndex = 1e9;

/// For each step, the placements that it should make if it can.
using Wishes = std::vector<std::vector<Placement>>;

/// Wishes at a dropped request are passed over, as nothing happens there.
Assignment follow(const Scenario& scenario, const Wishes& wishes) {
    Cell cell(scenario);
    const auto grant = [&](int step) {
        for (const auto& [index, position] : wishes[step]) {
            const Call& call = scenario.calls[index];
            const bool isInTree = !call.isDropped && call.birth <= step && step < call.death;
            const bool isOnLevel = position >= 0 && position < 1 << (scenario.height - call.level);
            if (!isInTree || !isOnLevel || call.isPinned()) {
                continue;
            }

            const int node = cell.tree().nodeOf({call.level, position});
            std::vector<int> blockers;
            cell.tree().collectBlockers(node, blockers);
            if (std::none_of(blockers.begin(), blockers.end(),
                             [&](int other) { return scenario.calls[other].isPinned(); })) {
                cell.force(index, node);
            }
        }
        cell.settle(Choice::FewestCodes);
    };

    return cell.recorder().serve(
        [&](int call) {
            cell.admit(call);
            grant(scenario.calls[call].birth);
        },
        [&](int call) {
            cell.lift(call);
            grant(scenario.calls[call].death);
        });
}

} // namespace

// Steps name no requests, so an insert is matched with the next few steps by the id that they place.
Assignment adapt(const Scenario& scenario, const Value& solution) {
    const Value::List& steps = solution["steps"].list();
    std::unordered_map<std::string_view, int> callOf;
    for (int call = 0; call < scenario.startingCount; ++call) {
        callOf[scenario.calls[call].id] = call;
    }

    Wishes wishes(scenario.requests.size());
    auto unused = steps.begin();
    for (std::size_t step = 0, sinceMatch = 0; step < wishes.size(); ++step, ++sinceMatch) {
        const auto [call, isInsert] = scenario.requests[step];
        const std::string& id = scenario.calls[call].id;
        if (!isInsert || scenario.calls[call].isDropped) {
            continue;
        }

        callOf[id] = call;
        const auto end = unused + std::min<std::ptrdiff_t>(steps.end() - unused,
                                                           static_cast<std::ptrdiff_t>(sinceMatch) + mostStepsPassed);
        const auto match =
            std::find_if(unused, end, [&id](const Value& old) { return old["placed"].find(id) != nullptr; });
        if (match == end) {
            continue;
        }

        // The steps that are passed over hand their placements to this one.
        sinceMatch = 0;
        for (; unused <= match; ++unused) {
            for (const auto& [name, index] : (*unused)["placed"].record()) {
                if (const auto known = callOf.find(name); known != callOf.end()) {
                    const int position = static_cast<int>(std::clamp(index.number(), -1.0, farthestIndex));
                    wishes[step].push_back({known->second, position});
                }
            }
        }
    }

    return follow(scenario, wishes);
}

Assignment withPlacement(const Scenario& scenario, const Assignment& assignment, int step, Placement placement) {
    Wishes wishes;
    for (int index = 0; index < std::ssize(scenario.requests); ++index) {
        wishes.emplace_back(assignment.placedAt(index).begin(), assignment.placedAt(index).end());
    }
    wishes[step].push_back(placement);
    return follow(scenario, wishes);
}

} // namespace swy::ovsf
