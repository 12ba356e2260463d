#pragma once

#include "engine/core/format.h"

namespace swy::timetable {

/// PESPlib instances: a line "id; from; to; lower; upper; weight" for each activity.
[[nodiscard]] Format pesplibFormat();

} // namespace swy::timetable
