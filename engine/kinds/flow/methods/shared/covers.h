#pragma once

#include "engine/kinds/flow/methods/shared/cutsets.h"
#include "engine/kinds/flow/methods/shared/master.h"

#include <set>

namespace swy::flow {

/// Finds violated cuts on the cutsets of single nodes, and on those that have given a cut before.
class Covers {
public:
    /// With `addsRoundedRows`, a cutset without a violated cover may give a rounded capacity row.
    Covers(const Network& network, bool addsRoundedRows)
        : network_(network), addsRoundedRows_(addsRoundedRows), pool_(singleNodeCutsets(network)),
          singleCount_(pool_.size()) {}

    /// With `searches`, it looks for new cutsets too.
    [[nodiscard]] std::vector<lp::Row> violatedBy(std::span<const double> openings, bool searches,
                                                  const std::function<bool()>& shouldStop);

    /// The cuts that an LP of the openings alone calls for.
    [[nodiscard]] std::vector<lp::Row> forOpeningsAlone(const std::function<bool()>& shouldStop);

private:
    /// Returns whether the cutset gave one.
    bool addCuts(const Cutset& cutset, std::span<const double> openings, std::vector<lp::Row>& cuts) const;

    const Network& network_;
    bool addsRoundedRows_;
    /// The first `singleCount_` are those of single nodes.
    std::vector<Cutset> pool_;
    std::size_t singleCount_;
};

} // namespace swy::flow
