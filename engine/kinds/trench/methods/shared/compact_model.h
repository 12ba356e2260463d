#pragma once

#include "engine/kinds/trench/methods/shared/context.h"
#include "engine/kinds/trench/methods/shared/design_model.h"

// The compact models are the design model with flows of cables, which connect the servers and pay the cable costs.
namespace swy::trench {

/// Adds a flow from the root that leaves one cable at each of `sites` that is open.
void addFlow(const Network& network, DesignModel& model, std::span<const int> sites);

/// Hands a model with flows for all sites to CBC, and reports its plans and bounds.
void solveCompactModel(Context& context, const DesignModel& model);

} // namespace swy::trench
