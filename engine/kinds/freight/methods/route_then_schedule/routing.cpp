#include "engine/kinds/freight/methods/route_then_schedule/routing.h"

#include "engine/core/assertion.h"
#include "engine/core/tolerance.h"
#include "engine/lp/tree.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

namespace swy::freight {
namespace {

/// Values that are nearer to a whole number count as whole.
constexpr double wholeArcTolerance = 1e-6;
/// The same, for following a path.
constexpr double pathArcTolerance = 1e-4;
// Cuts tighten the LP and slow it. Below the root, a fractional node branches after so many rounds.
constexpr int mostCutRounds = 20;
constexpr std::size_t mostSetsCut = 30;
constexpr double leastSetExcess = 0.01;

/// A column for each arc says whether a shipment is followed by another, or by the hub. Each has one successor and at
/// most one predecessor. The arcs to the hub sum to the fleet, which pays for its engines beyond the free ones. Cuts
/// forbid sets of shipments with too few routes, cycles among them, and paths that are too long for one.
///
/// Shipments are numbered by their place in the task.
class Router final : public lp::NodeSolver {
public:
    Router(const Scenario& scenario, const RoutingTask& task, const std::function<bool()>& shouldStop)
        : scenario_(scenario), task_(task), count_(static_cast<int>(task.shipments.size())),
          hub_(scenario.hubs.front().node), programme_(shouldStop), leaving_(count_) {
        // The rows of the successors, then those of the predecessors.
        for (int place = 0; place < count_; ++place) {
            programme_.addRow({{}, 1, 1});
        }
        for (int place = 0; place < count_; ++place) {
            programme_.addRow({{}, 0, 1});
        }
        const int fleetRow = programme_.addRow({{}, 0, 0});
        const int paidRow = programme_.addRow({{}, -lp::infinity, 1.0 * task.freeCount});

        for (int from = 0; from < count_; ++from) {
            addArc(from, none, hub_, fleetRow);
            for (int to = 0; to < count_; ++to) {
                if (to != from && fits({from, to})) {
                    addArc(from, to, stationOf(to), count_ + to);
                }
            }
        }
        programme_.addColumn({0, 1.0 * count_}, std::vector<lp::Entry>{{fleetRow, -1}, {paidRow, 1}});
        programme_.addColumn({0, lp::infinity, scenario.engineCost}, std::vector<lp::Entry>{{paidRow, -1}});

        values_.resize(arcs_.size() + 1);
        joinGreedily();
    }

    [[nodiscard]] lp::LinearProgram& programme() override { return programme_; }

    [[nodiscard]] lp::NodeOutcome solve(const lp::Subproblem& node) override {
        applyBranches(node);

        double bound = node.bound;
        int chosen = none;
        for (int round = 1;; ++round) {
            if (const lp::LpStatus status = programme_.solve(); status != lp::LpStatus::Optimal) {
                return {status == lp::LpStatus::Infeasible ? unlimited : bound};
            }
            bound = programme_.objective();
            if (bound >= node.cutoff) {
                return {bound};
            }
            std::copy_n(programme_.values().begin(), values_.size(), values_.begin());
            chosen = mostFractional();
            joinGreedily();

            // Whole values are routes only once no cut is left.
            const bool mayCut = round < mostCutRounds || node.branches.empty() || chosen == none;
            if (!mayCut || !separate()) {
                break;
            }
        }

        if (chosen == none) {
            return {bound};
        }
        return {bound,
                {{{.key = chosen, .lower = std::ceil(values_[chosen])}},
                 {{.key = chosen, .upper = std::floor(values_[chosen])}}}};
    }

    Routing best;

private:
    struct Arc {
        int from = 0;
        /// `none` is the hub.
        int to = 0;
        /// Against going to the hub from here.
        double savedKm = 0;
    };

    [[nodiscard]] const Shipment& shipmentAt(int place) const { return scenario_.shipments[task_.shipments[place]]; }
    [[nodiscard]] int stationOf(int place) const { return stationOn(task_.side, shipmentAt(place)); }

    void addArc(int from, int to, int node, int enteredRow) {
        const double km = scenario_.km(stationOf(from), node);
        const int column =
            programme_.addColumn({0, 1, km * scenario_.kmCost}, std::vector<lp::Entry>{{from, 1}, {enteredRow, 1}});
        SWY_ASSERT(column == std::ssize(arcs_));
        leaving_[from].push_back(column);
        arcs_.push_back({from, to, scenario_.km(stationOf(from), hub_) - km});
    }

    void applyBranches(const lp::Subproblem& node) {
        std::vector<std::pair<double, double>> ranges(arcs_.size(), {0, 1});
        ranges.emplace_back(0, count_);
        for (const auto& [column, lower, upper] : node.branches) {
            ranges[column] = {std::max(ranges[column].first, lower), std::min(ranges[column].second, upper)};
        }
        for (int column = 0; column < std::ssize(ranges); ++column) {
            programme_.setBounds(column, ranges[column].first, ranges[column].second);
        }
    }

    [[nodiscard]] double kmOf(const std::vector<int>& places) const {
        double km = 0;
        for (std::size_t index = 0; index < places.size(); ++index) {
            km +=
                scenario_.km(stationOf(places[index]), index + 1 < places.size() ? stationOf(places[index + 1]) : hub_);
        }
        return km;
    }

    [[nodiscard]] bool fits(const std::vector<int>& places) const {
        int cars = 0;
        int minutes = 0;
        for (std::size_t index = 0; index < places.size(); ++index) {
            const bool isLast = index + 1 == places.size();
            const int next = isLast ? hub_ : stationOf(places[index + 1]);
            cars += shipmentAt(places[index]).cars;
            if (const int here = stationOf(places[index]); next != here) {
                minutes += scenario_.coupleMinutes + scenario_.minutes(here, next);
            }
        }
        return cars <= scenario_.maxCars && minutes <= task_.longestMinutes && scenario_.allows(kmOf(places));
    }

    /// The size of the fleet comes first.
    [[nodiscard]] int mostFractional() const {
        const auto distanceOf = [](double value) { return std::abs(value - std::round(value)); };
        if (distanceOf(values_.back()) > wholeArcTolerance) {
            return static_cast<int>(arcs_.size());
        }
        const auto found = std::max_element(values_.begin(), values_.end(), [&](double one, double other) {
            return distanceOf(one) < distanceOf(other);
        });
        return distanceOf(*found) > wholeArcTolerance ? static_cast<int>(found - values_.begin()) : none;
    }

    /// Joins routes by the LP's values, and then by the km that this saves. Whole values give their own routes.
    void joinGreedily() {
        std::vector<int> order(arcs_.size());
        std::iota(order.begin(), order.end(), 0);
        std::sort(order.begin(), order.end(), [this](int one, int other) {
            return std::tuple(values_[one], arcs_[one].savedKm, one) >
                   std::tuple(values_[other], arcs_[other].savedKm, other);
        });

        std::vector<std::vector<int>> routes(count_);
        std::vector<int> routeOf(count_);
        for (int place = 0; place < count_; ++place) {
            routes[place] = {place};
            routeOf[place] = place;
        }

        int routeCount = count_;
        for (const int index : order) {
            const auto [from, to, savedKm] = arcs_[index];
            const double savedEngine = routeCount > task_.freeCount ? scenario_.engineCost : 0;
            const bool pays = values_[index] > 0.5 || savedKm * scenario_.kmCost + savedEngine > 0;
            const bool joinsEnds = to != none && routeOf[from] != routeOf[to] && routes[routeOf[from]].back() == from &&
                                   routes[routeOf[to]].front() == to;
            if (!pays || !joinsEnds) {
                continue;
            }

            std::vector<int> joined = routes[routeOf[from]];
            joined.insert(joined.end(), routes[routeOf[to]].begin(), routes[routeOf[to]].end());
            if (fits(joined)) {
                for (const int place : std::exchange(routes[routeOf[to]], {})) {
                    routeOf[place] = routeOf[from];
                }
                routes[routeOf[from]] = std::move(joined);
                --routeCount;
            }
        }

        std::erase(routes, std::vector<int>{});
        double cost = scenario_.engineCost * std::max(0, routeCount - task_.freeCount);
        for (std::vector<int>& places : routes) {
            cost += scenario_.kmCost * kmOf(places);
            std::transform(places.begin(), places.end(), places.begin(),
                           [this](int place) { return task_.shipments[place]; });
        }
        if (cost < best.cost) {
            best = {std::move(routes), cost};
        }
    }

    /// The routes that a set needs for its cars, or two if its stops and its farthest station take too long for one.
    [[nodiscard]] int routesNeededBy(const std::vector<int>& set) const {
        double cars = 0;
        int farthest = 0;
        std::set<int> stations;
        for (const int place : set) {
            cars += shipmentAt(place).cars;
            farthest = std::max(farthest, scenario_.minutes(stationOf(place), hub_));
            stations.insert(stationOf(place));
        }
        const bool takesTooLong = farthest + std::ssize(stations) * scenario_.coupleMinutes > task_.longestMinutes;
        return std::max(static_cast<int>(std::ceil(cars / scenario_.maxCars)), takesTooLong ? 2 : 1);
    }

    /// Grows a set from `seed` by the strongest ties, and returns the stage that most exceeds its limit; maybe empty.
    [[nodiscard]] std::vector<int> overfullSet(int seed,
                                               const std::vector<std::vector<std::pair<int, double>>>& ties) const {
        // For each shipment outside the set, the value of its arcs to and from it.
        std::vector<double> pulls(count_);
        std::vector<int> set;
        std::size_t bestSize = 0;
        double worst = leastSetExcess;
        double inside = 0;
        int next = seed;
        while (set.empty() || pulls[next] > wholeArcTolerance) {
            set.push_back(next);
            inside += pulls[next];
            pulls[next] = -unlimited;
            for (const auto& [other, value] : ties[next]) {
                pulls[other] += value;
            }
            if (const double excess = inside - static_cast<double>(set.size()) + routesNeededBy(set); excess > worst) {
                worst = excess;
                bestSize = set.size();
            }
            next = static_cast<int>(std::max_element(pulls.begin(), pulls.end()) - pulls.begin());
        }

        set.resize(bestSize);
        std::sort(set.begin(), set.end());
        return set;
    }

    /// Follows whole arcs from `start`, and forbids them together once they are too long for a route.
    bool cutsPathFrom(int start) {
        std::vector<int> path{start};
        lp::Row row{{}, -lp::infinity, -1};
        while (fits(path)) {
            const std::vector<int>& columns = leaving_[path.back()];
            const auto taken = std::find_if(columns.begin(), columns.end(),
                                            [this](int column) { return values_[column] > 1 - pathArcTolerance; });
            if (taken == columns.end() || arcs_[*taken].to == none || arcs_[*taken].to == start) {
                return false;
            }
            path.push_back(arcs_[*taken].to);
            row.terms.push_back({*taken, 1});
            ++row.upper;
        }
        programme_.addRow(std::move(row));
        return true;
    }

    /// A set of n shipments that needs k routes has at most n - k arcs within it. It must be sorted.
    void cutSet(const std::vector<int>& set) {
        lp::Row row{{}, -lp::infinity, static_cast<double>(set.size()) - routesNeededBy(set)};
        for (const int place : set) {
            for (const int column : leaving_[place]) {
                if (std::binary_search(set.begin(), set.end(), arcs_[column].to)) {
                    row.terms.push_back({column, 1});
                }
            }
        }
        programme_.addRow(std::move(row));
    }

    /// Returns whether it added a cut.
    bool separate() {
        std::vector<std::vector<std::pair<int, double>>> ties(count_);
        for (std::size_t index = 0; index < arcs_.size(); ++index) {
            if (const Arc& arc = arcs_[index]; values_[index] > wholeArcTolerance && arc.to != none) {
                ties[arc.from].emplace_back(arc.to, values_[index]);
                ties[arc.to].emplace_back(arc.from, values_[index]);
            }
        }

        std::set<std::vector<int>> sets;
        for (int seed = 0; seed < count_ && sets.size() < mostSetsCut; ++seed) {
            sets.insert(overfullSet(seed, ties));
        }
        sets.erase(std::vector<int>{});

        for (const std::vector<int>& set : sets) {
            cutSet(set);
        }

        bool hasCut = !sets.empty();
        for (int start = 0; start < count_; ++start) {
            hasCut = cutsPathFrom(start) || hasCut;
        }
        return hasCut;
    }

    const Scenario& scenario_;
    const RoutingTask& task_;
    int count_;
    int hub_;
    lp::LinearProgram programme_;
    /// The first columns; that of the fleet's size follows.
    std::vector<Arc> arcs_;
    /// For each shipment, the columns of its arcs.
    std::vector<std::vector<int>> leaving_;
    /// Of the arcs and the fleet, in the last solution.
    std::vector<double> values_;
};

} // namespace

Routing route(const Scenario& scenario, const RoutingTask& task, const std::function<bool()>& shouldStop) {
    Router router(scenario, task, shouldStop);
    double bound = 0;
    if (!task.shipments.empty()) {
        lp::Tree({[&router] { return router.best.cost; }, shouldStop, [&bound](double value) { bound = value; }})
            .work(router);
    }
    router.best.isProven = meets(bound, router.best.cost);
    return router.best;
}

} // namespace swy::freight
