#pragma once

#include "engine/core/value.h"

// Edits of a scenario's stations, whose x and y are taken as kilometres.
namespace swy::rotation {

/// Straight lines are taken to be this much shorter than the way.
inline constexpr double detourFactor = 1.25;

/// The median of the trips, in km/h.
[[nodiscard]] double usualSpeed(const Value& scenario);

/// Adds the runs that are missing between stations with a position: all among 60 or fewer, else those to the nearest
/// and the busiest, and enough to connect them all.
[[nodiscard]] Value withEstimatedEmptyRuns(const Value& scenario, double speed);

/// The first of `ids` takes the place of the others.
[[nodiscard]] Value withStationsMerged(const Value& scenario, const std::vector<std::string>& ids);

} // namespace swy::rotation
