#pragma once

#include "engine/core/format.h"

namespace swy::freight {

[[nodiscard]] Format vrplibFormat();
[[nodiscard]] Format tablesFormat();
[[nodiscard]] Format tracksFormat();

} // namespace swy::freight
