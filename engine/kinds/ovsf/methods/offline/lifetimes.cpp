#include "engine/kinds/ovsf/methods/offline/lifetimes.h"

#include "engine/kinds/ovsf/methods/shared/cell.h"

namespace swy::ovsf {

Lifetimes::Lifetimes(const Scenario& scenario) : height(scenario.height) {
    for (const Call& call : scenario.calls) {
        calls.push_back({call.level, 0, call.isDropped ? 0 : scenario.servedCount, call.startIndex, call.pinnedIndex});
    }
    for (const auto [call, isInsert] : scenario.requests) {
        if (!scenario.calls[call].isDropped) {
            (isInsert ? calls[call].from : calls[call].to) = static_cast<int>(inserted.size());
            if (isInsert) {
                inserted.push_back(call);
            }
        }
    }
}

Routes routesOf(const Scenario& scenario, const Assignment& assignment) {
    const Lifetimes lifetimes(scenario);
    Routes routes(scenario.calls.size());
    const auto stay = [&](int call, int epoch, int index) {
        std::vector<Stay>& stays = routes[call];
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
        epoch += scenario.requests[step].isInsert && !assignment.isDropped[step] ? 1 : 0;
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
        for (const auto& [call, index] : *epoch++) {
            wanted[call] = index;
        }
        cell.admit(inserted);
        for (std::vector<int> waiting = cell.takeWaiting(); !waiting.empty(); waiting = cell.takeWaiting()) {
            for (const int call : waiting) {
                cell.force(call, cell.tree().nodeOf({scenario.calls[call].level, wanted[call]}));
            }
        }
    });
}

} // namespace swy::ovsf
