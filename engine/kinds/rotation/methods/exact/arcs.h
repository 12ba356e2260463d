#pragma once

#include "engine/kinds/rotation/methods/exact/transfers.h"
#include "engine/kinds/rotation/methods/shared/context.h"

#include <memory>

namespace swy::rotation {

/// One way from a trip to a next one, for a whole train or for one vehicle that goes apart. It names no positions.
struct Arc {
    int from = 0;
    int to = 0;
    /// As they are on `from`.
    Composition vehicles{};
    bool isUnit = false;
    /// From the one trip's departure to the other's.
    bool flips = false;
    /// How often the period ends on that way. Each time takes one more vehicle.
    std::int64_t periods = 0;
    /// With that of its vehicles, and without the trips' km.
    double cost = 0;
    std::shared_ptr<const Transfer> transfer{};

    /// As they are on `to`.
    [[nodiscard]] Composition arriving() const { return flips ? flipped(vehicles) : vehicles; }
    [[nodiscard]] int countOf(int fleet) const;
};

[[nodiscard]] int countOf(const Composition& vehicles, int fleet);

/// Whether vehicles may do better apart than as a unit on the same steps. A unit waits for its slowest, so that is so
/// where fleets that run together take different times in one workshop.
[[nodiscard]] bool unitsCanHurt(const Context& context);

/// Arcs of which some optimal plan is made, if there is a plan. None after a stop, or if they are too many.
[[nodiscard]] std::optional<std::vector<Arc>> findArcs(const Context& context);

} // namespace swy::rotation
