#pragma once

#include "engine/core/format.h"

namespace swy::rotation {

/// CSV with trips, or with any other list of the scenario.
[[nodiscard]] Format tablesFormat();

} // namespace swy::rotation
