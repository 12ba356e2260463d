#pragma once

#include "engine/kinds/timetable/methods/shared/context.h"

namespace swy::timetable {

/// Makes sure that the reporter has a timetable: by construction and repair, else by SAT. False where there is a proof
/// that none exists, or a stop came first.
[[nodiscard]] bool findFirstTimetable(const Context& context);

/// Runs `improve` once there is a timetable. If that leaves the first one standing, unproven, a remark says so.
void improveFirstTimetable(const Context& context, const std::function<void()>& improve);

} // namespace swy::timetable
