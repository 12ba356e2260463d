#pragma once

#include "engine/kinds/basestation/methods/line/line.h"

// The methods for a line. Each throws InputError where it does not apply.
namespace swy::basestation {

void serveEvenlySpaced(const Line& line, const SolveOptions& options, ScheduleReporter& reporter);
void serveByThreeStations(const Line& line, const SolveOptions& options, ScheduleReporter& reporter);

[[nodiscard]] Field roundsOption();
void decideRounds(const Line& line, const SolveOptions& options, ScheduleReporter& reporter);

} // namespace swy::basestation
