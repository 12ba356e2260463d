#pragma once

#include "engine/kinds/timetable/scenario.h"

namespace swy::timetable {

/// The cost that `certificate` proves no timetable to be below, rounded down. Throws InputError for one that is
/// malformed, does not fit the scenario, or states another bound than it gives.
[[nodiscard]] double checkCertificate(const Scenario& scenario, const Value& certificate);

} // namespace swy::timetable
