#include "engine/kinds/timetable/methods/sat/sat.h"

#include "engine/kinds/timetable/methods/sat/clash.h"
#include "engine/kinds/timetable/methods/sat/order_encoding.h"

namespace swy::timetable {
namespace {

/// Requirements times period; the formula takes some hundred bytes for each.
constexpr std::size_t largestFormula = 3'000'000;

} // namespace

bool fitsSat(const Scenario& scenario) {
    return requirementsOf(scenario).size() * scenario.period <= largestFormula;
}

void solveBySat(const Scenario& scenario, const SolveOptions& /*options*/, Reporter<Timetable>& reporter) {
    if (proveOverload(scenario, reporter)) {
        return;
    }
    if (!fitsSat(scenario)) {
        throw InputError(msg("The scenario is too large for SAT: bounded activities times period may be at most %1.",
                             largestFormula));
    }
    {
        OrderEncoding encoding(scenario, requirementsOf(scenario), false,
                               [&reporter] { return reporter.shouldStop(); });
        const Satisfiability answer = encoding.solve();
        if (answer == Satisfiability::Yes) {
            reporter.offer(encoding.timetable());
        }
        if (answer != Satisfiability::No) {
            return;
        }
    }
    reportInfeasibility(scenario, reporter);
}

} // namespace swy::timetable
