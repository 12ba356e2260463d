#pragma once

#include "engine/kinds/flow/methods/shared/network.h"
#include "engine/lp/model.h"

namespace swy::flow {

/// The links that leave a set of nodes, which must carry all demands that do.
struct Cutset {
    std::vector<bool> isInside;
    std::vector<int> links{};
    double quantity = 0;
};

[[nodiscard]] Cutset cutsetOf(const Network& network, std::vector<bool> isInside);

/// Out of and into each node, where a demand has to cross.
[[nodiscard]] std::vector<Cutset> singleNodeCutsets(const Network& network);

/// The sets met on moving nodes in or out of `start` one by one, each time so that the open capacity is least above the
/// quantity that crosses.
[[nodiscard]] std::vector<Cutset> tightCutsets(const Network& network, const Cutset& start,
                                               std::span<const double> openings);

/// Some links must open, since all others together lack the capacity; those others are lifted in. None if `openings`
/// do not violate the result.
[[nodiscard]] std::optional<lp::Row> liftedCover(const Network& network, const Cutset& cutset,
                                                 std::span<const double> openings);

/// The most violated mixed-integer rounding of the cutset's capacity row, if any.
[[nodiscard]] std::optional<lp::Row> roundedCapacity(const Network& network, const Cutset& cutset,
                                                     std::span<const double> openings);

} // namespace swy::flow
