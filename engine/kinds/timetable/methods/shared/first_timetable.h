#pragma once

#include "engine/kinds/timetable/methods/shared/context.h"

namespace swy::timetable {

/// Makes sure that the reporter has a timetable: by construction and repair, else by SAT. False where there is a proof
/// that none exists, or a stop came first.
[[nodiscard]] bool findFirstTimetable(const Context& context);

} // namespace swy::timetable
