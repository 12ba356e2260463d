#pragma once

#include "engine/kinds/basestation/methods/line/line.h"

// The methods for a line. Each throws InputError where it does not apply.
namespace swy::basestation {

/// The method `arrow-colouring`: the fewest rounds with each user at its nearest or its locked station.
void colourShortestArrows(const Line& line, const SolveOptions& options, ScheduleReporter& reporter);
/// The method `even-spacing`: the optimum, by a dynamic programme over where one station's users end.
void serveEvenlySpaced(const Line& line, const SolveOptions& options, ScheduleReporter& reporter);
/// The method `three-stations`: decides whether 3k users, k of them far out, fit into k rounds.
void serveByThreeStations(const Line& line, const SolveOptions& options, ScheduleReporter& reporter);

[[nodiscard]] Field roundsOption();
/// The method `k-rounds`: decides on the number of rounds asked for, or on each in turn from the bound up.
void decideRounds(const Line& line, const SolveOptions& options, ScheduleReporter& reporter);

/// The method `lp-rounding`: at most twice the optimum, from the LP of CliqueProgramme.
void roundCliqueLp(const Line& line, const SolveOptions& options, ScheduleReporter& reporter);
/// The method `clique-ilp`: that, and then the optimum.
void solveCliqueIlp(const Line& line, const SolveOptions& options, ScheduleReporter& reporter);

} // namespace swy::basestation
