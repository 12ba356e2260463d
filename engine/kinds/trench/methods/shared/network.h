#pragma once

#include "engine/kinds/trench/coverage.h"
#include "engine/kinds/trench/plan.h"

#include <functional>
#include <span>

namespace swy::trench {

/// A plan as the methods hold it.
struct Sketch {
    /// For each node, the arc into it or `none`.
    std::vector<int> feeds{};
    /// For each of the network's clients.
    std::vector<int> servers{};
};

/// The scenario as a directed graph whose root has an arc to each primary site, so that a plan is a tree. Clients that
/// leave no choice are settled here.
class Network {
public:
    /// One direction of an open link, or the choice of a primary. None leads from a street into a locked primary.
    struct Arc {
        int from = 0;
        int to = 0;
        double trench = 0;
        double cable = 0;
        int link = none;
        /// The arc along the same link the other way, if there is one.
        int reverse = none;

        [[nodiscard]] bool isFromRoot() const { return link == none; }
    };

    /// What a node is as a place for a server.
    struct Site {
        /// Every plan has a server here: it is locked, or the only site of a client.
        bool isForced = false;
        /// What settled clients leave; infinite where all its clients together would fit.
        double capacity = unlimited;
        /// Those with a choice that it covers, in rising order.
        std::vector<int> clients{};

        [[nodiscard]] bool isUseful() const { return isForced || !clients.empty(); }
    };

    /// One that has a choice of sites.
    struct Client {
        int node = 0;
        double demand = 0;
        /// The nearest first.
        std::vector<int> sites{};
        /// A connected server lies in its reach once the others and the forced sites have one.
        bool isImplied = false;
    };

    /// With the positive cost of a known plan, costs far above it are capped. No plan as good as that one pays them, so
    /// the best plans and all bounds are still those of the scenario.
    explicit Network(const Scenario& scenario, double knownCost = unlimited);

    [[nodiscard]] int nodeCount() const { return static_cast<int>(sites_.size()); }
    [[nodiscard]] int root() const { return nodeCount(); }
    [[nodiscard]] int primaries() const { return scenario_.primaries; }

    /// By their heads. At each, that from the root comes first, and then the cheapest for one cable.
    [[nodiscard]] const std::vector<Arc>& arcs() const { return arcs_; }
    [[nodiscard]] int arcCount() const { return static_cast<int>(arcs_.size()); }
    /// The arcs into `node` end where those of the next begin.
    [[nodiscard]] int firstInto(int node) const { return firstInto_[node]; }
    /// `none` unless it is a primary site.
    [[nodiscard]] int rootArc(int node) const {
        return firstInto(node) < firstInto(node + 1) && arcs_[firstInto(node)].from == root() ? firstInto(node) : none;
    }
    /// The first arc into it that is not from the root.
    [[nodiscard]] int firstStreetInto(int node) const { return firstInto(node) + (rootArc(node) != none ? 1 : 0); }
    /// The cheapest first.
    [[nodiscard]] const std::vector<int>& arcsFrom(int node) const { return arcsFrom_[node]; }
    /// Of the open links; `none` for a part without a primary site.
    [[nodiscard]] int partOf(int node) const { return parts_[node]; }
    [[nodiscard]] int partCount() const { return partCount_; }
    [[nodiscard]] bool isLockedPrimary(int node) const { return scenario_.nodes[node].lock == Lock::Primary; }

    [[nodiscard]] const Site& site(int node) const { return sites_[node]; }
    [[nodiscard]] const std::vector<Client>& clients() const { return clients_; }
    [[nodiscard]] const Coverage& coverage() const { return coverage_; }

    /// Costs here are the scenario's divided by this power of two, which brings them near 1.
    [[nodiscard]] double unit() const { return unit_; }
    /// The cost of every plan is a multiple of it, in the scenario's terms; 0 if there is no such step.
    [[nodiscard]] double step() const { return step_; }
    /// What the dearest arc costs with one cable.
    [[nodiscard]] double dearestArc() const { return dearestArc_; }
    /// Whether a plan of this cost, in the network's unit, is so cheap that it would drown in the tolerances of an LP
    /// and the rounding of dearer arcs. A network that is made with its cost is not.
    [[nodiscard]] bool isTooCoarseFor(double cost) const;

    /// Without the servers and trenches that nobody needs, and with each client at the nearest server that has room.
    [[nodiscard]] Layout layoutOf(const Sketch& sketch) const;
    /// Takes a valid layout.
    [[nodiscard]] Sketch sketchOf(const Layout& layout) const;

private:
    // The graph, in network.cpp.
    void addArcs();
    void indexArcs();
    void capCosts(double cap);
    void scaleCosts(double knownCost);
    void findParts();

    // The clients, in settling.cpp.
    void settleClients();
    /// Returns whether it settled any.
    bool settleOnce();
    void listClientsAtSites();
    void markDominated(const std::function<bool(const Client&)>& mayDominate);

    // Plans, in sketch.cpp.
    void assignNearest(Layout& layout) const;
    void addTrenches(const Sketch& sketch, Layout& layout) const;

    const Scenario& scenario_;
    Coverage coverage_;
    std::vector<Arc> arcs_;
    std::vector<int> firstInto_;
    std::vector<std::vector<int>> arcsFrom_;
    std::vector<int> parts_;
    int partCount_ = 0;
    std::vector<Site> sites_;
    std::vector<Client> clients_;
    /// Each has room at all of its sites, and one of them is open in every plan.
    std::vector<Client> settled_;
    double unit_ = 1;
    double step_ = 0;
    double dearestArc_ = 0;
};

} // namespace swy::trench
