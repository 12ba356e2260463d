#pragma once

#include "engine/kinds/flow/methods/shared/network.h"
#include "engine/lp/wide.h"

// Proofs are about plans that keep capacities and quantities exactly, without the checker's tolerance. An amount is
// taken as the decimal that was written, so that 0.1 and 0.2 fill 0.3. One that is no short decimal, such as a third,
// has been rounded, and gets the benefit of the doubt in its last digit.
namespace swy::flow {

[[nodiscard]] lp::Wide exactCapacity(const Link& link);
[[nodiscard]] lp::Wide exactQuantity(const Demand& demand);

/// Whether a valid plan overfills an arc, carries too little or is late, however slightly. Such a plan may cost less
/// than a bound.
[[nodiscard]] bool leansOnTolerance(const Scenario& scenario, const Design& design);

/// Whether some capacity and quantity may differ by too little for a solver with absolute tolerances to tell.
[[nodiscard]] bool hasFineAmounts(const Network& network);

} // namespace swy::flow
