#pragma once

#include "engine/core/format.h"

namespace swy::basestation {

/// Stations, users or both, as CSV.
[[nodiscard]] Format siteTableFormat();
/// The same as the points of a GeoJSON file.
[[nodiscard]] Format siteMapFormat();

} // namespace swy::basestation
