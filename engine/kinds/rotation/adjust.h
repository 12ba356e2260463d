#pragma once

#include "engine/kinds/rotation/plan.h"

#include <memory>

namespace swy::rotation {

struct Context;

/// Changes by hand to complete plans. The steps of the connections that change become the cheapest that fit.
class Adjuster {
public:
    /// `scenario` must outlive it.
    explicit Adjuster(const Scenario& scenario);
    ~Adjuster();

    /// The vehicle of connection `before` runs the trip of connection `moved` next, and all that follows it; the
    /// vehicle that did so takes over its work. Whole trains change together. Throws InputError for vehicles of
    /// different fleets.
    [[nodiscard]] Rotations withTurn(const Rotations& rotations, int before, int moved) const;

    /// Adds a maintenance after the connection's trip, at the best workshop, or takes it away. Throws InputError if the
    /// fleet has no workshop.
    [[nodiscard]] Rotations withMaintenanceSwitched(const Rotations& rotations, int connection) const;

private:
    std::unique_ptr<const Context> context_;
};

/// The cheapest plan for single vehicles that has these turns, each from one trip to another; none if there is none.
[[nodiscard]] std::optional<Rotations> planWithTurns(Scenario scenario, const std::vector<std::pair<int, int>>& turns);

} // namespace swy::rotation
