#pragma once

#include "engine/core/reporter.h"
#include "engine/kinds/flow/methods/shared/incumbent.h"

namespace swy::flow {

/// What all methods start from: the network, and an incumbent that reports its plans.
///
/// Bounds hold for plans that keep all amounts exactly (see amounts.h), while the checker lets a plan overfill a
/// little. On a small network, the methods' plans are therefore fitted exactly. Any other plan may lean on the
/// tolerance, and is kept from clashing with a bound here.
struct Context {
    Context(const Scenario& given, Reporter<Design>& receiver);

    /// An infinite one says that no plan keeps the amounts exactly.
    void raiseBound(double bound) const;

    const Scenario& scenario;
    Reporter<Design>& reporter;
    const Network network;
    Incumbent incumbent;

private:
    [[nodiscard]] std::optional<Routes> vetted(Routes routes) const;
};

} // namespace swy::flow
