#pragma once

#include "engine/kinds/timetable/plan.h"

// Stations and lines stand for their stops, and entered activities for their two events.
namespace swy::timetable {

/// `scenario.source` with the times of `entities` locked as they are in `timetable`.
[[nodiscard]] Value withLocks(const Scenario& scenario, const Timetable& timetable,
                              const std::vector<EntityRef>& entities);

/// Fixed minutes of stops stay; the fixed time of an entered event goes.
[[nodiscard]] Value withoutLocks(const Scenario& scenario, const std::vector<EntityRef>& entities);

} // namespace swy::timetable
