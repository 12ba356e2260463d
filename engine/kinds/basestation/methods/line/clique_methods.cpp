#include "engine/kinds/basestation/methods/line/clique_programme.h"
#include "engine/kinds/basestation/methods/line/line_methods.h"

#include <limits>

namespace swy::basestation {
namespace {

void requireSolvable(const Line& line, const CliqueProgramme& programme) {
    requireNoRoundLocks(line.scenario);
    if (!programme.isAffordable()) {
        throw InputError(msg("Too many users lie within one arrow for this method. Choose auto."));
    }
}

} // namespace

void roundCliqueLp(const Line& line, const SolveOptions& /*options*/, ScheduleReporter& reporter) {
    CliqueProgramme programme(line, reporter);
    requireSolvable(line, programme);
    programme.relax();
}

void solveCliqueIlp(const Line& line, const SolveOptions& /*options*/, ScheduleReporter& reporter) {
    CliqueProgramme programme(line, reporter);
    requireSolvable(line, programme);
    programme.relax();
    programme.branch(std::numeric_limits<int>::max());
}

} // namespace swy::basestation
