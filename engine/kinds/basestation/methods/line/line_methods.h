#pragma once

#include "engine/kinds/basestation/methods/line/line.h"

// The methods for a line. Each throws InputError where it does not apply.
namespace swy::basestation {

/// The method `even-spacing`: the optimum, by a dynamic programme over where one station's users end.
void serveEvenlySpaced(const Line& line, const SolveOptions& options, ScheduleReporter& reporter);
/// The method `three-stations`: decides whether 3k users, k of them far out, fit into k rounds.
void serveByThreeStations(const Line& line, const SolveOptions& options, ScheduleReporter& reporter);

[[nodiscard]] Field roundsOption();
/// The method `k-rounds`: decides on the number of rounds asked for, or on each in turn from the bound up.
void decideRounds(const Line& line, const SolveOptions& options, ScheduleReporter& reporter);

} // namespace swy::basestation
