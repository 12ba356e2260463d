#pragma once

#include "engine/core/format.h"

namespace swy::rotation {

/// Reads one week of a feed, and writes a plan back as block_ids.
[[nodiscard]] Format gtfsFormat();

} // namespace swy::rotation
