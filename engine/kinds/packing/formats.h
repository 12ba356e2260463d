#pragma once

#include "engine/core/format.h"

namespace swy::packing {

[[nodiscard]] Format jobTableFormat();
[[nodiscard]] Format lettersFormat();

} // namespace swy::packing
