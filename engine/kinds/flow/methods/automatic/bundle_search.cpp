#include "engine/kinds/flow/methods/automatic/bundle_search.h"

#include "engine/core/assertion.h"
#include "engine/core/tolerance.h"

#include <algorithm>
#include <cmath>

namespace swy::flow {
namespace {

/// No route is split into a smaller share.
constexpr double leastSplitShare = 1e-7;
/// Relative: what unloading leaves of a load, and what a move gains, is rounding below this.
constexpr double runningNoise = 1e-9;

// Coolings grow, so that early ones return soon and later ones go deep.
constexpr double firstCoolingMoves = 200;
constexpr double coolingMovesGrowth = 1.6;
constexpr double mostCoolingMoves = 3e5;
// A cooling begins at up to this share of what a link in use costs on average, and ends at that share of its start.
constexpr double greatestHeatShare = 0.15;
constexpr double finalHeatShare = 0.05;
/// Reading the clock costs more than a move on a small network.
constexpr int movesPerStopCheck = 64;
/// Charged for a cooling that cannot begin, so that other searches get their turn.
constexpr double skippedCoolingEffort = 1e7;

// Larger moves leave local optima more easily, and are accepted less often. One in so many may drop several steps.
constexpr int deepDropOdds = 4;
constexpr int mostFreedDemands = 5;
/// Room that is paid for is not worthless, since other routes could use it. It costs up to this share of its rate.
constexpr double greatestRoomCharge = 0.5;

} // namespace

BundleSearch::BundleSearch(Incumbent& incumbent, std::uint64_t seed)
    : incumbent_(incumbent), bundles_(incumbent.network()), network_(bundles_.joined()), finder_(network_),
      random_(seed), rates_(network_.linkCount(), unlimited), perUnit_(rates_.size()), flat_(rates_.size()),
      moves_(firstCoolingMoves) {
    for (int link = 0; link < network_.linkCount(); ++link) {
        for (const Bundle::Step& step : bundles_.at(link).steps()) {
            if (step.cost > 0) {
                rates_[link] = std::min(rates_[link], step.cost / step.capacity);
            }
        }
        if (std::isinf(rates_[link])) {
            rates_[link] = 0;
        }
    }
}

void BundleSearch::startFrom(Routes routes) {
    loads_ = network_.loadsOf(routes);
    fixedCosts_.clear();
    cost_ = network_.paidCost();
    for (int link = 0; link < network_.linkCount(); ++link) {
        // The checker lets a link be a little overfull.
        loads_[link] = std::min(loads_[link], bundles_.at(link).steps().back().capacity);
        fixedCosts_.push_back(bundles_.at(link).fixedCostOf(loads_[link]));
        cost_ += fixedCosts_[link] + loads_[link] * network_.links()[link].unitCost;
    }

    routes_.assign(network_.demandCount(), {});
    for (Route& route : routes) {
        routes_[route.demand].push_back(std::move(route));
    }
}

Routes BundleSearch::current() const {
    Routes all;
    for (const Routes& routes : routes_) {
        all.insert(all.end(), routes.begin(), routes.end());
    }
    return all;
}

void BundleSearch::load(const Route& route, double share) {
    const double quantity = share * network_.demands()[route.demand].quantity;
    for (const int link : route.links) {
        loads_[link] += quantity;
        if (loads_[link] <= runningNoise * std::abs(quantity)) {
            loads_[link] = 0;
        }
        const double fixedCost = bundles_.at(link).fixedCostOf(loads_[link]);
        cost_ += fixedCost - fixedCosts_[link] + quantity * network_.links()[link].unitCost;
        fixedCosts_[link] = fixedCost;
    }
}

bool BundleSearch::isCostRight() const {
    const std::vector<double> loads = network_.loadsOf(current());
    double cost = network_.paidCost();
    double magnitude = 0;
    for (int link = 0; link < network_.linkCount(); ++link) {
        // Rounding may tip a load over a step, so the step is that of the running load.
        const Link& joined = network_.links()[link];
        if (!agrees(loads_[link], loads[link], joined.capacity)) {
            return false;
        }
        cost += bundles_.at(link).fixedCostOf(loads_[link]) + loads[link] * joined.unitCost;
        magnitude += joined.fixedCost + joined.capacity * joined.unitCost;
    }
    return agrees(cost_, cost, magnitude);
}

Routes& BundleSearch::changing(int demand) {
    if (std::none_of(before_.begin(), before_.end(), [demand](const auto& kept) { return kept.first == demand; })) {
        before_.emplace_back(demand, routes_[demand]);
    }
    return routes_[demand];
}

std::vector<std::pair<int, std::size_t>> BundleSearch::routesOn(int link) {
    std::vector<std::pair<int, std::size_t>> found;
    for (int demand = 0; demand < network_.demandCount(); ++demand) {
        for (std::size_t index = 0; index < routes_[demand].size(); ++index) {
            const std::vector<int>& links = routes_[demand][index].links;
            if (std::find(links.begin(), links.end(), link) != links.end()) {
                found.emplace_back(demand, index);
            }
        }
    }
    random_.shuffle(found);
    effort_ += network_.demandCount();
    return found;
}

void BundleSearch::freeExcess(int link, Routes& freed) {
    const Bundle& bundle = bundles_.at(link);
    const std::size_t step = bundle.stepFor(loads_[link]);
    SWY_ASSERT(step > 0);
    const std::size_t lowerStep = random_.below(deepDropOdds) == 0 ? random_.below(step) : step - 1;
    const double target = bundle.steps()[lowerStep].capacity;

    for (const auto& [demand, index] : routesOn(link)) {
        const double excess = (loads_[link] - target) / network_.demands()[demand].quantity;
        if (excess <= 0) {
            break;
        }
        Route& route = changing(demand)[index];
        double share = route.share;
        if (excess < share - leastSplitShare) {
            share = std::min(share, std::max(excess, leastSplitShare));
        }
        load(route, -share);
        route.share -= share;
        freed.push_back({demand, {}, share});
    }
}

void BundleSearch::freeDemands(int link, Routes& freed) {
    std::vector<std::pair<int, std::size_t>> users = routesOn(link);
    users.resize(std::min<std::size_t>(users.size(), 1 + random_.below(mostFreedDemands)));
    for (const auto& user : users) {
        if (Routes& routes = changing(user.first); !routes.empty()) {
            for (const Route& route : routes) {
                load(route, -route.share);
            }
            routes.clear();
            freed.push_back({user.first, {}, 1});
        }
    }
}

bool BundleSearch::reroute(int demand, double share, int barred) {
    Demand part = network_.demands()[demand];
    part.quantity *= share;

    const double charge = greatestRoomCharge * random_.fraction();
    for (int link = 0; link < network_.linkCount(); ++link) {
        perUnit_[link] = network_.links()[link].unitCost + charge * rates_[link];
        flat_[link] = link == barred ? unlimited
                                     : bundles_.at(link).fixedCostOf(loads_[link] + part.quantity) - fixedCosts_[link];
    }
    effort_ += 2 * network_.linkCount();
    if (std::isinf(finder_.find(part, {perUnit_, flat_, 1}, unlimited))) {
        return false;
    }

    Route found{demand, finder_.links(), share};
    load(found, share);
    Routes& routes = routes_[demand];
    const auto same =
        std::find_if(routes.begin(), routes.end(), [&found](const Route& route) { return route.links == found.links; });
    if (same != routes.end()) {
        same->share += share;
    } else {
        routes.push_back(std::move(found));
    }
    return true;
}

void BundleSearch::move(double temperature) {
    // A link in use: any, or else one of a random route.
    const Routes& ofDemand = routes_[random_.below(routes_.size())];
    const std::vector<int>& course = ofDemand[random_.below(ofDemand.size())].links;
    int link = random_.below(loads_.size());
    if (loads_[link] <= 0) {
        link = course[random_.below(course.size())];
    }

    const double limit = cost_ + temperature * random_.exponential();
    const std::tuple kept(loads_, fixedCosts_, cost_);
    before_.clear();
    Routes freed;
    int barred = none;
    if (loads_[link] > 0 && random_.below(2) == 0) {
        freeExcess(link, freed);
        barred = link;
    } else {
        freeDemands(link, freed);
    }

    // Rerouting only adds cost, so the move fails as soon as it passes the limit.
    const bool isAccepted = std::all_of(freed.begin(), freed.end(), [&](const Route& route) {
        return reroute(route.demand, route.share, barred) && cost_ <= limit;
    });

    for (auto& [demand, routes] : before_) {
        if (isAccepted) {
            std::erase_if(routes_[demand], [](const Route& route) { return route.share <= 0; });
        } else {
            routes_[demand] = std::move(routes);
        }
    }
    if (!isAccepted) {
        std::tie(loads_, fixedCosts_, cost_) = kept;
    }
}

bool BundleSearch::step() {
    const double before = incumbent_.cost();
    Routes best = bundles_.join(*incumbent_.routes());
    if (best.empty()) {
        effort_ += skippedCoolingEffort;
        return false;
    }

    startFrom(best);
    double least = cost_;
    const auto used = std::count_if(loads_.begin(), loads_.end(), [](double load) { return load > 0; });
    const double hottest =
        greatestHeatShare * random_.fraction() * (cost_ - network_.paidCost()) / static_cast<double>(used);
    for (int count = 0; count < moves_; ++count) {
        if (count % movesPerStopCheck == 0) {
            SWY_ASSERT(isCostRight());
            if (incumbent_.shouldStop()) {
                break;
            }
        }
        move(hottest * std::pow(finalHeatShare, count / moves_));
        if (cost_ < least * (1 - runningNoise)) {
            least = cost_;
            best = current();
        }
    }

    moves_ = std::min(mostCoolingMoves, coolingMovesGrowth * moves_);
    incumbent_.offer(bundles_.spread(best));
    return incumbent_.cost() < before;
}

} // namespace swy::flow
