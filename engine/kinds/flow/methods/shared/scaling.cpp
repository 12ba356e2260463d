#include "engine/kinds/flow/methods/shared/scaling.h"

#include <algorithm>

namespace swy::flow {

Router::Router(Incumbent& incumbent)
    : incumbent_(incumbent),
      master_(incumbent.network(), {.strong = Separation::Off, .hasDeepDuals = false}, incumbent.stopper()) {}

void Router::offer(std::span<const double> openings) {
    for (int link = 0; link < network().linkCount(); ++link) {
        master_.setFixedCost(link, openings[link] > 1e-6 ? 0 : 200 * network().links()[link].fixedCost);
    }
    master_.tidy(5);
    if (master_.solve().isSolved) {
        incumbent_.offer(master_.routes());
    }
}

void scaleCapacities(Master& master, const std::function<bool()>& solve, const Scaling& scaling, Router& router) {
    const auto [smoothing, rounds, speck] = scaling;
    const Network& network = router.network();
    std::vector<double> sizes(network.linkCount(), 1);
    std::vector<double> last;
    int unchangedCount = 0;
    for (int round = 0; round < rounds && unchangedCount < 6 && solve(); ++round) {
        std::vector<double> support;
        for (int link = 0; link < network.linkCount(); ++link) {
            const double opening = master.openings()[link];
            support.push_back(opening > speck * sizes[link] ? 1 : 0);
            sizes[link] = std::max(1e-3, smoothing * opening + (1 - smoothing) * sizes[link]);
            master.setFixedCost(link, network.links()[link].fixedCost / sizes[link]);
        }
        unchangedCount = support == last ? unchangedCount + 1 : 0;
        if (unchangedCount == 0) {
            router.offer(support);
        }
        last = std::move(support);
    }
}

} // namespace swy::flow
