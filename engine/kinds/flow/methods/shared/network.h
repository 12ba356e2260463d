#pragma once

#include "engine/kinds/flow/plan.h"

#include <span>

namespace swy::flow {

/// A smaller share of a demand is a speck that an LP's rounding has left.
inline constexpr double leastShare = 1e-8;
/// The LP divides by capacities, so links with less are dropped.
inline constexpr double leastCapacity = 1e-9;

/// An arc as the methods see it. One without a fixed cost counts as open.
struct Link {
    /// Its index in what the network was made from.
    int origin = 0;
    int from = 0;
    int to = 0;
    double capacity = 0;
    double fixedCost = 0;
    double unitCost = 0;
    double time = 0;
    /// The capacity before the network, which sets this, trimmed it to a rounded sum of quantities.
    double givenCapacity = 0;

    [[nodiscard]] int otherEnd(int node) const { return node == from ? to : from; }
};

/// A commodity that has to move.
struct Demand {
    /// As for a link.
    int origin = 0;
    int from = 0;
    int to = 0;
    double quantity = 0;
    double maxTime = unlimited;
};

struct Route {
    int demand = 0;
    std::vector<int> links{};
    /// Of the demand's quantity.
    double share = 0;
};

using Routes = std::vector<Route>;

/// A scenario or a part of one, without the links that no demand can use in time, and with no more capacity than those
/// that can would fill.
class Network {
public:
    explicit Network(const Scenario& scenario);
    Network(int nodeCount, std::vector<Link> links, std::vector<Demand> demands, double paidCost);

    [[nodiscard]] int nodeCount() const { return static_cast<int>(leaving_.size()); }
    [[nodiscard]] int linkCount() const { return static_cast<int>(links_.size()); }
    [[nodiscard]] int demandCount() const { return static_cast<int>(demands_.size()); }
    [[nodiscard]] const std::vector<Link>& links() const { return links_; }
    [[nodiscard]] const std::vector<Demand>& demands() const { return demands_; }
    [[nodiscard]] const std::vector<int>& leaving(int node) const { return leaving_[node]; }
    [[nodiscard]] const std::vector<int>& entering(int node) const { return entering_[node]; }
    /// What every plan pays on top.
    [[nodiscard]] double paidCost() const { return paidCost_; }
    /// Of the pairs of a demand and a link that it admits.
    [[nodiscard]] std::int64_t pairCount() const { return pairCount_; }

    // For each node, the least on to the demand's destination.
    [[nodiscard]] const std::vector<double>& timesTo(const Demand& demand) const { return timesTo_[demand.to]; }
    [[nodiscard]] const std::vector<double>& unitCostsTo(const Demand& demand) const { return unitCostsTo_[demand.to]; }

    /// Whether the fastest way over the link is in time, and neither returns to the origin nor leaves the destination.
    [[nodiscard]] bool admits(const Demand& demand, const Link& link) const;
    /// Whether its links lead from its demand's origin to its destination.
    [[nodiscard]] bool isPath(const Route& route) const;

    [[nodiscard]] std::vector<double> loadsOf(const Routes& routes) const;
    /// Infinite if they overload a link or leave a demand out.
    [[nodiscard]] double costOf(const Routes& routes) const;

private:
    /// Measures the distances, and drops the links and the capacity that are of no use.
    void prepare();
    void index();
    [[nodiscard]] std::vector<double> distances(int source, bool isBackwards, double Link::*length) const;

    std::vector<Link> links_;
    std::vector<Demand> demands_;
    double paidCost_ = 0;
    std::int64_t pairCount_ = 0;
    std::vector<std::vector<int>> leaving_;
    std::vector<std::vector<int>> entering_;
    /// For each node that is an origin, or a destination.
    std::vector<std::vector<double>> timesFrom_;
    std::vector<std::vector<double>> timesTo_;
    std::vector<std::vector<double>> unitCostsTo_;
};

/// A little less lenient than the checker, and false for a time that is infinite.
[[nodiscard]] inline bool isInTime(double time, const Demand& demand) {
    constexpr double lateness = 0.9 * tolerance;
    // A huge limit swallows the tolerance, and the difference of two infinities is not 0.
    return time < demand.maxTime + lateness || time - demand.maxTime == 0;
}

/// Drops specks, and scales the rest so that no demand has more or less than all of it.
[[nodiscard]] Routes normalised(Routes routes, int demandCount);

// For a network that was made from `scenario`.
[[nodiscard]] Design designOf(const Scenario& scenario, const Network& network, const Routes& routes);
/// Without the paths that the network cannot hold.
[[nodiscard]] Routes routesOf(const Scenario& scenario, const Network& network, const Design& design);

} // namespace swy::flow
