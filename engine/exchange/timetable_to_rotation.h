#pragma once

#include "engine/exchange/exchange.h"

namespace swy {

/// The service day of a timetable's valid plan as a rotation scenario that repeats daily. Throws InputError.
[[nodiscard]] OpenedDocument rotationsFor(const OpenedDocument& timetable, const Plan* plan);

} // namespace swy
