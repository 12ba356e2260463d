#pragma once

#include "engine/core/plan.h"
#include "engine/kinds/packing/plan.h"

#include <functional>

namespace swy::packing {

struct Batch {
    int first = 0;
    int end = 0;
    /// By the resources' order of first use.
    std::vector<Need> used{};
    /// The resource of which there is too little for the next item; -1 if that fits or has a fixed break.
    int endedBy = -1;
};

/// Takes starts that rise within the items.
void forEachBatch(const Scenario& scenario, const Packing& packing, const std::function<void(const Batch&)>& visit);

[[nodiscard]] Verdict check(const Scenario& scenario, const Packing& packing);

} // namespace swy::packing
