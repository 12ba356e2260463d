#pragma once

#include "engine/exchange.h"

namespace swy::ui {

/// The service day of a timetable's valid plan as a rotation scenario that repeats daily. Throws InputError.
[[nodiscard]] OpenedDocument rotationsFor(const OpenedDocument& timetable, const Plan* plan);

} // namespace swy::ui
