#pragma once

#include "engine/core/field.h"
#include "engine/core/notation.h"

namespace swy::rotation {

[[nodiscard]] const Fields& scenarioFields();

/// Lists of compositions, written "red tick + blue | red tack".
[[nodiscard]] const Notation& compositionsNotation();

} // namespace swy::rotation
