#include "engine/kinds/ovsf/methods/offline/lifetimes.h"

#include "engine/kinds/ovsf/methods/shared/cell.h"

namespace swy::ovsf {

Lifetimes::Lifetimes(const Scenario& scenario) : height(scenario.height) {
    for (const Call& call : scenario.calls) {
        const int end = call.isDropped ? 0 : scenario.servedCount;
        calls.push_back({call.level, 0, end, call.startIndex, call.pinnedIndex});
    }

    for (const auto [call, isInsert] : scenario.requests) {
        if (scenario.calls[call].isDropped) {
            continue;
        }
        const int epoch = static_cast<int>(inserted.size());
        if (isInsert) {
            calls[call].from = epoch;
            inserted.push_back(call);
        } else {
            calls[call].to = epoch;
        }
    }
}

Routes routesOf(const Scenario& scenario, const Assignment& assignment) {
    const Lifetimes lifetimes(scenario);
    Routes routes(scenario.calls.size());
    const auto stay = [&](int call, int epoch, int index) {
        std::vector<Stay>& stays = routes[call];
        // Of several places within one epoch, the last counts.
        if (!stays.empty() && stays.back().from == epoch) {
            stays.pop_back();
        }
        if (epoch < lifetimes.calls[call].to && (stays.empty() || stays.back().index != index)) {
            stays.push_back({epoch, index});
        }
    };

    for (int call = 0; call < scenario.startingCount; ++call) {
        stay(call, 0, scenario.calls[call].startIndex);
    }
    for (int step = 0, epoch = 0; step < std::ssize(scenario.requests); ++step) {
        for (const auto& [call, index] : assignment.placedAt(step)) {
            stay(call, epoch, index);
        }
        if (scenario.requests[step].isInsert && !assignment.isDropped[step]) {
            ++epoch;
        }
    }
    return routes;
}

Assignment assignmentOf(const Scenario& scenario, const Routes& routes) {
    std::vector<std::vector<Placement>> byEpoch(scenario.servedCount);
    for (int call = 0; call < std::ssize(routes); ++call) {
        for (const Stay& stay : routes[call]) {
            byEpoch[stay.from].push_back({call, stay.index});
        }
    }

    Cell cell(scenario);
    std::vector<int> wanted = indicesAfter(scenario, {}, 0);
    auto epoch = byEpoch.begin();
    return cell.serve([&](int inserted) {
        for (const auto& [call, index] : *epoch) {
            wanted[call] = index;
        }
        ++epoch;

        // Only the new call, and those that are evicted in turn, go where the routes want them.
        cell.admit(inserted);
        for (std::vector<int> waiting = cell.takeWaiting(); !waiting.empty(); waiting = cell.takeWaiting()) {
            for (const int call : waiting) {
                cell.force(call, cell.tree().nodeOf({scenario.calls[call].level, wanted[call]}));
            }
        }
    });
}

} // namespace swy::ovsf
