#pragma once

#include "engine/kinds/timetable/methods/shared/context.h"
#include "engine/kinds/timetable/methods/shared/cycles/cycle_cuts.h"

namespace swy::timetable {

/// Whether the network has few enough cycles for CBC to prove or usefully bound it.
[[nodiscard]] bool suitsCycleMip(const Network& network);

/// CBC on the model with one whole number of periods for each fundamental cycle, and `cuts`. Needs a timetable to
/// exist.
void solveCycleMip(const Context& context, const std::vector<CycleCut>& cuts, const std::function<bool()>& shouldStop,
                   std::optional<std::int64_t> nodeLimit);

} // namespace swy::timetable
