#pragma once

#include "engine/core/format.h"

namespace swy::rotation {

/// A zipped feed for the scenario's period, with a block_id for each vehicle and service day. It takes stops, routes
/// and times from the feed that the scenario names, where that can still be read.
[[nodiscard]] std::string writeGtfs(const Problem& problem, const Value& solution, Diagnostics& losses);

} // namespace swy::rotation
