#pragma once

#include "engine/kinds/timetable/methods/shared/context.h"

namespace swy::timetable {

/// CBC on the model with a time for each node and a whole number of periods for each arc. It takes symmetric networks
/// too.
void solveTimeMip(const Context& context, const std::function<bool()>& shouldStop,
                  std::optional<std::int64_t> nodeLimit);

} // namespace swy::timetable
