#pragma once

#include "engine/core/random.h"
#include "engine/kinds/rotation/methods/automatic/lane_search.h"

namespace swy::rotation {

/// For lanes too large for the simplex method: column generation and dives on approximate LP solutions. Its bounds are
/// exact all the same, and so are its plans, which come from flows.
class RoughSearch {
public:
    RoughSearch(const Lanes& lanes, LaneSearch::Hooks hooks, std::uint64_t seed);

    [[nodiscard]] LaneProgramme& laneProgramme() { return programme_; }

    /// Goes on with the root for a while, and dives from there.
    void dive();

private:
    void solveRoot();

    const Lanes& lanes_;
    LaneSearch::Hooks hooks_;
    Random random_;
    LaneProgramme programme_;
    int diveCount_ = 0;
    /// The root's rounds, over all dives, in which the bound did not rise.
    int stalledRounds_ = 0;
    double bound_ = -lp::infinity;
    /// Where the root's solve stood before the last dive.
    lp::Iterate root_;
};

} // namespace swy::rotation
