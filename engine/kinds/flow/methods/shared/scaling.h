#pragma once

#include "engine/kinds/flow/methods/shared/incumbent.h"
#include "engine/kinds/flow/methods/shared/master.h"

namespace swy::flow {

/// Finds the cheapest routes for a choice of links.
class Router {
public:
    explicit Router(Incumbent& incumbent);

    /// Routes over the links that are open to any degree, and over others only where those do not suffice.
    void offer(std::span<const double> openings);
    [[nodiscard]] const Network& network() const { return incumbent_.network(); }

private:
    Incumbent& incumbent_;
    Master master_;
};

struct Scaling {
    /// The weight of the last round.
    double smoothing = 0;
    int rounds = 0;
    /// Openings below this are noise.
    double speck = 1e-6;
};

/// Capacity scaling. Round by round, each link shrinks towards the part of it that the LP opens, so that it is charged
/// in full for that part. `solve` solves `master`, which is left with other costs.
void scaleCapacities(Master& master, const std::function<bool()>& solve, const Scaling& scaling, Router& router);

} // namespace swy::flow
