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
    /// These two give the link that the freed routes must avoid, or `none`.
    [[nodiscard]] int freeExcess(int link, Routes& freed);
    [[nodiscard]] int freeDemands(int link, Routes& freed);
    [[nodiscard]] bool reroute(int demand, double share, int barred);

    [[nodiscard]] std::vector<std::pair<int, std::size_t>> routesOn(int link);
    void load(const Route& route, double share);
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
    std::vector<std::pair<int, Routes>> before_;
    std::vector<double> loads_;
    std::vector<double> fixedCosts_;
    /// For each link, the least fixed cost of a unit of capacity.
    std::vector<double> rates_;
    std::vector<double> perUnit_;
    std::vector<double> flat_;
    double cost_ = 0;
    double effort_ = 0;
    double moves_ = 200;
};

} // namespace swy::flow
