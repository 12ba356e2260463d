#pragma once

#include "engine/core/format.h"

namespace swy::timetable {

[[nodiscard]] Format gtfsFormat();

} // namespace swy::timetable
