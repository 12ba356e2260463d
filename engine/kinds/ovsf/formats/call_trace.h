#pragma once

#include "engine/core/format.h"

namespace swy::ovsf {

/// A table with a row for each call, or for each insert and release. Its columns are found by their headings.
[[nodiscard]] Format callTraceFormat();

} // namespace swy::ovsf
