#pragma once

#include "engine/core/format.h"

namespace swy::timetable {

[[nodiscard]] Format demandTableFormat();

} // namespace swy::timetable
