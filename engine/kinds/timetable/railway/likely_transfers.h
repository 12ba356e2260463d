#pragma once

#include "engine/kinds/timetable/scenario.h"

namespace swy::timetable {

/// `scenario.source` with those transfers added at `stations` that passengers would make: to a train that leaves by
/// another way than the arriving one came or goes on, and stops somewhere that the arriving line does not.
[[nodiscard]] Value withLikelyTransfers(const Scenario& scenario, const std::vector<int>& stations,
                                        std::optional<double> passengers = {});
/// The same at every station.
[[nodiscard]] Value withAllLikelyTransfers(const Scenario& scenario, std::optional<double> passengers = {});

/// A row of `transfers`.
[[nodiscard]] Value transferRow(std::string id, const Scenario& scenario, CallRef arrival, CallRef departure);

} // namespace swy::timetable
