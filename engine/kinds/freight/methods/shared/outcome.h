#pragma once

#include "engine/kinds/freight/methods/shared/draft.h"

// What a scheduled draft comes to, with the empty transfers that save an engine.
namespace swy::freight {

struct Score {
    double cost = 0;
    int unplaced = 0;
    // In car minutes, at the tight hubs.
    double overflow = 0;
    double standing = 0;
    /// The tours, but at least as many as their cars need, with the lightest counting by its load.
    double softTrainCount = 0;

    [[nodiscard]] bool isValid() const { return unplaced == 0 && overflow == 0; }
};

[[nodiscard]] Score scoreOf(const Draft& draft);

/// Named by type and numbered by time.
[[nodiscard]] Trains trainsOf(const Draft& draft);

} // namespace swy::freight
