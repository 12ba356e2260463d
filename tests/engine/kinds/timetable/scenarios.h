#pragma once

#include "engine/core/problem.h"
#include "engine/core/random.h"

// Small scenarios with costs of all sizes, for the tests of properties and of certificates.
namespace swy::timetable {

/// Either events and activities, with loops, parallel, rigid and free ones and fixed times; or two lines with
/// intervals, turnarounds, a transfer, locks and maybe symmetry. It is valid, but may have no timetable.
[[nodiscard]] Value drawScenario(Random& random);

/// By brute force, or test::noPlan; none where that would take too long.
[[nodiscard]] std::optional<double> optimumOf(const Problem& problem);

} // namespace swy::timetable
