#pragma once

#include "engine/core/random.h"
#include "engine/kinds/flow/methods/automatic/bundles.h"
#include "engine/kinds/flow/methods/shared/incumbent.h"
#include "engine/kinds/flow/methods/shared/path_finder.h"

namespace swy::flow {

/// Annealing on the routes through bundles, whose costs rise in steps. An LP sees only the link of each bundle that is
/// cheapest for its size, and so guides poorly here.
class BundleSearch {
public:
    BundleSearch(Incumbent& incumbent, std::uint64_t seed);

    /// One cooling from the best routes, each longer than the last. Returns whether it found better ones.
    bool step();
    /// In the units of a linear programme's.
    [[nodiscard]] double effort() const { return effort_; }

private:
    void startFrom(Routes routes);
    void move(double temperature);
    /// Takes just enough off the link's routes to bring its bundle down to a lower step.
    void freeExcess(int link, Routes& freed);
    /// Takes a few of the link's demands off all their routes.
    void freeDemands(int link, Routes& freed);
    /// On the path that adds least, without the link `barred`. False if there is none.
    [[nodiscard]] bool reroute(int demand, double share, int barred);

    /// Each as its demand and its place among that one's routes, in random order.
    [[nodiscard]] std::vector<std::pair<int, std::size_t>> routesOn(int link);
    /// Keeps the loads and costs up to date. A negative share unloads.
    void load(const Route& route, double share);
    /// For assertions: whether the running cost is that of the routes.
    [[nodiscard]] bool isCostRight() const;
    /// Keeps the demand's routes for undoing the move.
    Routes& changing(int demand);
    [[nodiscard]] Routes current() const;

    Incumbent& incumbent_;
    Bundles bundles_;
    const Network& network_;
    PathFinder finder_;
    Random random_;
    /// For each demand.
    std::vector<Routes> routes_;
    /// The demands that the present move has changed, with their routes before it.
    std::vector<std::pair<int, Routes>> before_;
    // For each link.
    std::vector<double> loads_;
    std::vector<double> fixedCosts_;
    /// For each link, the least fixed cost of a unit of capacity.
    std::vector<double> rates_;
    // The prices for the finder, kept for their memory only.
    std::vector<double> perUnit_;
    std::vector<double> flat_;
    double cost_ = 0;
    double effort_ = 0;
    /// Of the next cooling.
    double moves_;
};

} // namespace swy::flow
