#pragma once

#include "engine/kinds/rotation/methods/exact/arcs.h"

namespace swy::rotation {

/// Searches until the best plan is proven or there is proven to be none. `goesOn` is called after every few nodes, may
/// look for plans by other means, and can end the search.
void searchExactly(const Context& context, std::vector<Arc> arcs, RotationReporter& reporter,
                   const std::function<bool()>& goesOn);

} // namespace swy::rotation
