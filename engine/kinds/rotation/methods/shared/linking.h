#pragma once

#include "engine/kinds/rotation/methods/shared/draft.h"
#include "engine/kinds/rotation/methods/shared/lanes.h"

namespace swy::rotation {

/// Makes a draft of a run for each trip, by deciding who follows whom on each lane: first in, first out.
[[nodiscard]] Draft link(const Lanes& lanes, const std::vector<Lanes::Run>& runs);

} // namespace swy::rotation
