#pragma once

#include "engine/kinds/rotation/methods/shared/draft.h"

namespace swy::rotation {

/// Trips that one train runs in turn without being split.
struct Chain {
    std::vector<int> trips;
    /// The last trip leads back to the first, so the train is never split.
    bool isClosed = false;
};

/// Of the trips with several vehicles: the open chains if they are wanted, and then the closed ones.
[[nodiscard]] std::vector<Chain> chainsOf(const Draft& draft, bool wantsOpenOnes);

} // namespace swy::rotation
