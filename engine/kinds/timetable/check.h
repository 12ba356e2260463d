#pragma once

#include "engine/core/plan.h"
#include "engine/kinds/timetable/plan.h"

namespace swy::timetable {

/// The weighted slack of `timetable` and every rule that it breaks.
[[nodiscard]] Verdict check(const Scenario& scenario, const Timetable& timetable);

} // namespace swy::timetable
