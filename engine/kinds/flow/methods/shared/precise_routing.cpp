#include "engine/kinds/flow/methods/shared/precise_routing.h"

#include "engine/core/assertion.h"
#include "engine/core/tolerance.h"
#include "engine/kinds/flow/methods/shared/amounts.h"
#include "engine/kinds/flow/methods/shared/path_finder.h"
#include "engine/lp/precise_simplex.h"

#include <algorithm>
#include <set>

namespace swy::flow {
namespace {

// Of demands and links together. The time for a solve grows with the cube of their number.
constexpr int mostRowsOfSmall = 120;
constexpr int mostPreciseRows = 1000;

class PrecisePaths {
public:
    /// `rates` has each link's cost for a unit, which is infinite where it is closed.
    PrecisePaths(const Network& network, std::vector<lp::Wide> rates)
        : network_(network), rates_(std::move(rates)), rows_(network.linkCount(), none), simplex_(layOutRows()) {}

    /// Returns whether it was new.
    bool add(int demand, const std::vector<int>& links) {
        if (!known_.emplace(demand, links).second) {
            return false;
        }
        lp::Wide cost;
        std::vector<lp::Entry> entries{{demand, 1}};
        for (const int link : links) {
            SWY_ASSERT(rows_[link] != none);
            cost += rates_[link];
            entries.push_back({rows_[link], 1});
        }
        simplex_.addColumn(cost, std::move(entries));
        paths_.push_back({demand, links});
        return true;
    }

    lp::LpStatus solve(const std::function<bool()>& shouldStop) { return simplex_.solve(shouldStop); }

    /// Adds each demand's cheapest path where that would help, and returns whether any was new. Without `hasCosts`,
    /// all that counts is to carry more.
    bool price(bool hasCosts) {
        const std::vector<lp::Wide> nothing(network_.linkCount());
        std::vector<lp::Wide> prices(network_.linkCount(), unlimited);
        for (int link = 0; link < network_.linkCount(); ++link) {
            if (rows_[link] != none) {
                prices[link] = (hasCosts ? rates_[link] : 0) + scarcityOf(link);
            }
        }

        PathFinderIn<lp::Wide> finder(network_);
        bool hasNewPaths = false;
        for (int demand = 0; demand < network_.demandCount(); ++demand) {
            const lp::Wide worth = simplex_.duals()[demand];
            if (finder.find(network_.demands()[demand], {nothing, prices}, worth) < worth &&
                add(demand, finder.links())) {
                hasNewPaths = true;
            }
        }
        return hasNewPaths;
    }

    [[nodiscard]] lp::Wide scarcityOf(int link) const {
        return rows_[link] == none ? 0 : std::max(lp::Wide(), -simplex_.duals()[rows_[link]]);
    }

    [[nodiscard]] double cost() const { return simplex_.objective().rounded(); }

    [[nodiscard]] Routes routes() const {
        const std::vector<lp::Wide> quantities = simplex_.values();
        Routes routes;
        for (std::size_t path = 0; path < paths_.size(); ++path) {
            if (quantities[path] > 0) {
                Route& route = routes.emplace_back(paths_[path]);
                route.share = (quantities[path] / exactQuantity(network_.demands()[route.demand])).rounded();
            }
        }
        return routes;
    }

private:
    /// Sets `rows_` too.
    std::vector<lp::PreciseSimplex::Limit> layOutRows() {
        std::vector<lp::PreciseSimplex::Limit> limits;
        for (const Demand& demand : network_.demands()) {
            limits.push_back({lp::PreciseSimplex::Sense::Exactly, exactQuantity(demand)});
        }
        for (int link = 0; link < network_.linkCount(); ++link) {
            if (rates_[link] < unlimited) {
                rows_[link] = static_cast<int>(limits.size());
                limits.push_back({lp::PreciseSimplex::Sense::AtMost, exactCapacity(network_.links()[link])});
            }
        }
        return limits;
    }

    const Network& network_;
    std::vector<lp::Wide> rates_;
    /// For each link; `none` where it is closed.
    std::vector<int> rows_;
    lp::PreciseSimplex simplex_;
    /// For each column.
    Routes paths_;
    std::set<std::pair<int, std::vector<int>>> known_;
};

} // namespace

bool isSmall(const Network& network) {
    return network.demandCount() + network.linkCount() <= mostRowsOfSmall;
}

std::optional<Routing> routePrecisely(const Network& network, const std::vector<Lock>& locks,
                                      const std::function<bool()>& shouldStop) {
    if (network.demandCount() + network.linkCount() - std::count(locks.begin(), locks.end(), Lock::Closed) >
        mostPreciseRows) {
        return std::nullopt;
    }

    double paid = network.paidCost();
    std::vector<lp::Wide> rates;
    for (int index = 0; index < network.linkCount(); ++index) {
        const Link& link = network.links()[index];
        switch (locks[index]) {
        case Lock::Free: rates.push_back(lp::Wide(link.unitCost) + link.fixedCost / link.capacity); break;
        case Lock::Closed: rates.emplace_back(unlimited); break;
        case Lock::Open:
            rates.emplace_back(link.unitCost);
            paid += link.fixedCost;
            break;
        }
    }

    PrecisePaths paths(network, std::move(rates));
    lp::LpStatus status = paths.solve(shouldStop);
    while (status != lp::LpStatus::Unknown && paths.price(status == lp::LpStatus::Optimal)) {
        status = paths.solve(shouldStop);
    }
    if (status == lp::LpStatus::Unknown) {
        return std::nullopt;
    }

    Routing result{unlimited};
    if (status == lp::LpStatus::Optimal) {
        // No cost is negative, so nothing cancels.
        result = {lessNoise(paid + paths.cost(), 0), paths.routes()};
    }
    for (int link = 0; link < network.linkCount(); ++link) {
        result.isScarce.push_back(paths.scarcityOf(link) > 0);
    }
    return result;
}

std::optional<Routes> fittedExactly(const Network& network, const Routes& routes) {
    SWY_ASSERT(isSmall(network));
    std::vector<lp::Wide> rates(network.linkCount(), unlimited);
    for (const Route& route : routes) {
        for (const int link : route.links) {
            rates[link] = network.links()[link].unitCost;
        }
    }

    PrecisePaths paths(network, std::move(rates));
    for (const Route& route : routes) {
        paths.add(route.demand, route.links);
    }
    // It is too short to need stopping, and a plan that comes with the stop is not to be lost.
    if (paths.solve([] { return false; }) != lp::LpStatus::Optimal) {
        return std::nullopt;
    }
    return paths.routes();
}

} // namespace swy::flow
