#pragma once

#include "engine/core/plan.h"
#include "engine/kinds/timetable/plan.h"

namespace swy::timetable {

[[nodiscard]] std::vector<Figure> summarise(const Scenario& scenario, const Timetable& timetable);

} // namespace swy::timetable
