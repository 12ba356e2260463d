#include "engine/kinds/flow/adjust.h"

#include "engine/kinds/flow/methods/shared/master.h"

namespace swy::flow {

std::optional<Design> rerouted(const Scenario& scenario, const std::vector<bool>& isOpen,
                               const std::function<bool()>& shouldStop) {
    Scenario decided = scenario;
    for (std::size_t arc = 0; arc < isOpen.size(); ++arc) {
        decided.arcs[arc].lock = isOpen[arc] ? Lock::Open : Lock::Closed;
    }

    const Network network(decided);
    if (network.demands().empty()) {
        return designOf(decided, network, {});
    }
    Master master(network, {.strong = Separation::Off}, shouldStop);
    master.solve();
    if (shouldStop()) {
        return std::nullopt;
    }
    return designOf(decided, network, master.routes());
}

} // namespace swy::flow
