#pragma once

#include "engine/kinds/rotation/methods/exact/arcs.h"

namespace swy::rotation {

/// A plan but for the positions at which vehicles leave a train and join one.
struct ArcChoice {
    /// For each trip.
    std::vector<Composition> compositions{};
    /// One that several vehicles take is listed for each.
    std::vector<const Arc*> arcs{};
    /// Of its trips, arcs and patterns.
    double cost = 0;
};

/// Offers the valid plans that are made of the choice, until one costs no more than it. Short of a stop, the reporter's
/// best then costs no more than the choice, or no more than any of those plans.
void offerSeatings(const Context& context, const ArcChoice& choice, RotationReporter& reporter);

} // namespace swy::rotation
