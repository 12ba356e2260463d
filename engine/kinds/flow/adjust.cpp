#include "engine/kinds/flow/adjust.h"

#include "engine/kinds/flow/methods/shared/master.h"
#include "engine/kinds/flow/methods/shared/precise_routing.h"

#include <cmath>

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
    const bool mayCarryAll = std::isfinite(master.solve().bound);
    Routes routes = master.routes();
    if (mayCarryAll && std::isinf(network.costOf(routes))) {
        std::optional<Routing> precise = routePrecisely(network, master.locks(), shouldStop);
        if (precise && std::isfinite(precise->bound)) {
            routes = std::move(precise->routes);
        }
    }
    if (shouldStop()) {
        return std::nullopt;
    }
    return designOf(decided, network, routes);
}

} // namespace swy::flow
