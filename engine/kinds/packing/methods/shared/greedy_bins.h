#pragma once

#include "engine/kinds/packing/methods/shared/evaluator.h"

#include <functional>

namespace swy::packing {

/// Chooses among resources that are equally good, given in rising order.
using TieBreak = std::function<int(const std::vector<int>& tied)>;

/// The first after the one that it chose last, in a circle.
[[nodiscard]] TieBreak roundRobin();

// A slot at a time, from the least bin or from one without a batch too many. After a stop, they end with some bin that
// fits.
[[nodiscard]] Amounts grown(const Sequence& sequence, const TieBreak& breakTie,
                            const std::function<bool()>& shouldStop);
[[nodiscard]] Amounts shrunk(const Sequence& sequence, const TieBreak& breakTie,
                             const std::function<bool()>& shouldStop);

} // namespace swy::packing
