#pragma once

#include "engine/core/field.h"

namespace swy::timetable {

/// `symmetry` and the tables of the line level.
[[nodiscard]] Fields railwayFields();

} // namespace swy::timetable
