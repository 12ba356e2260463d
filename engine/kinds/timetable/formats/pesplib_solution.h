#pragma once

#include "engine/core/format.h"

namespace swy::timetable {

/// PESPlib solutions: a line "activity; duration" for each activity.
[[nodiscard]] Format pesplibSolutionFormat();

} // namespace swy::timetable
