#pragma once

#include "engine/core/format.h"

namespace swy::trench {

[[nodiscard]] Format streetsFormat();
[[nodiscard]] Format tablesFormat();
[[nodiscard]] Format medianFormat();

} // namespace swy::trench
