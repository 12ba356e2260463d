#pragma once

#include "engine/kinds/timetable/methods/shared/context.h"

namespace swy::timetable {

/// Improves the best timetable, which must exist, by population annealing in ever longer rounds. Ends at a stop, or
/// after `sweepLimit` sweeps; with that limit, nothing depends on the clock. One thread runs `sideWork` at each stage,
/// with the sweeps so far.
void anneal(
    const Context& context, int threads, std::optional<std::int64_t> sweepLimit,
    const std::function<void(double)>& sideWork = [](double /*sweeps*/) {});

} // namespace swy::timetable
