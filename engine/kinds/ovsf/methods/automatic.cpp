#include "engine/kinds/ovsf/methods/automatic.h"

#include "engine/kinds/ovsf/methods/exact/exact.h"
#include "engine/kinds/ovsf/methods/offline/offline.h"
#include "engine/kinds/ovsf/methods/online.h"

namespace swy::ovsf {
namespace {

/// `auto` gives `exact` one part in so many of its time, and the rest to `offline`.
constexpr int exactTimeDivisor = 4;

} // namespace

void solveAutomatically(const Scenario& scenario, const SolveOptions& options, Reporter<Assignment>& reporter) {
    reporter.offer(serveTopDown(scenario, Choice::FewestCodes));

    // For a single insert, `exact` is the whole answer.
    const int divisor = scenario.servedCount == 1 ? 1 : exactTimeDivisor;
    const double deadline = reporter.secondsElapsed() + reporter.secondsLeft() / divisor;
    if (!reporter.shouldStop()) {
        offerExact(
            scenario, [&] { return reporter.shouldStop() || reporter.secondsElapsed() > deadline; }, usualTableWork,
            reporter);
    }

    if (!reporter.shouldStop()) {
        solveOffline(scenario, options, reporter);
    }
}

} // namespace swy::ovsf
