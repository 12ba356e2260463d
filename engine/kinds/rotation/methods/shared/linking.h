#pragma once

#include "engine/kinds/rotation/methods/shared/draft.h"
#include "engine/kinds/rotation/methods/shared/lanes.h"

namespace swy::rotation {

/// Decides who follows whom on each lane.
[[nodiscard]] Draft link(const Lanes& lanes, const std::vector<Lanes::Run>& runs);

} // namespace swy::rotation
