#include "engine/kinds/flow/methods/shared/scaling.h"

#include <algorithm>

namespace swy::flow {
namespace {

/// A smaller opening counts as closed.
constexpr double leastRoutedOpening = 1e-6;
/// A closed link costs this multiple, so that it is used only where the open ones do not suffice.
constexpr double closedLinkMarkup = 200;
/// Choices of links follow each other closely, so paths are kept for a few.
constexpr int routerPatience = 5;
/// Scaling ends once the same links have been in use for so many further rounds.
constexpr int mostUnchangedRounds = 6;
/// Keeps the cost of an unused link finite.
constexpr double leastLinkSize = 1e-3;

} // namespace

Router::Router(Incumbent& incumbent)
    : incumbent_(incumbent),
      master_(incumbent.network(), {.strong = Separation::Off, .hasDeepDuals = false}, incumbent.stopper()) {}

void Router::offer(std::span<const double> openings) {
    for (int link = 0; link < network().linkCount(); ++link) {
        master_.setFixedCost(
            link, openings[link] > leastRoutedOpening ? 0 : closedLinkMarkup * network().links()[link].fixedCost);
    }
    master_.tidy(routerPatience);
    if (master_.solve().isSolved) {
        incumbent_.offer(master_.routes());
    }
}

void scaleCapacities(Master& master, const std::function<bool()>& solve, const Scaling& scaling, Router& router) {
    const auto [smoothing, rounds, speck] = scaling;
    const Network& network = router.network();
    // For each link, the share of its capacity on which its fixed cost is spread.
    std::vector<double> sizes(network.linkCount(), 1);
    std::vector<double> last;
    int unchangedCount = 0;
    for (int round = 0; round < rounds && unchangedCount < mostUnchangedRounds; ++round) {
        if (!solve()) {
            break;
        }

        std::vector<double> support;
        for (int link = 0; link < network.linkCount(); ++link) {
            const double opening = master.openings()[link];
            support.push_back(opening > speck * sizes[link] ? 1 : 0);
            sizes[link] = std::max(leastLinkSize, smoothing * opening + (1 - smoothing) * sizes[link]);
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
