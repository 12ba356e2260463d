#pragma once

#include "engine/kinds/timetable/methods/shared/clash/relaxations.h"

namespace swy::timetable {

/// The least changes, each to one requirement, after which SAT finds a timetable; where there is none, the least that
/// end this clash. Each carries its edits.
[[nodiscard]] Diagnostics suggestRemedies(const Scenario& scenario, const Clash& clash,
                                          const std::function<bool()>& shouldStop);

} // namespace swy::timetable
