#include "engine/timetable/methods/sat.h"

#include "engine/timetable/methods/network.h"
#include "engine/timetable/methods/order_encoding.h"

#include <algorithm>
#include <numeric>

namespace swy::timetable {
namespace {

/// Requirements times period; the formula takes some hundred bytes for each.
constexpr std::size_t largestFormula = 3'000'000;
constexpr int conflictsForOneOmission = 20'000;
constexpr double secondsForShrinking = 5;

std::vector<Requirement> requirementsOf(const Scenario& scenario) {
    std::vector<Requirement> requirements;
    for (int index = 0; index < std::ssize(scenario.activities); ++index) {
        const Activity& activity = scenario.activities[index];
        if (const int span = activity.upper - activity.lower; span < scenario.period - 1) {
            requirements.push_back({activity.from, activity.to, wrap(activity.lower, scenario.period), span, index});
        }
    }
    for (int event = 0; event < std::ssize(scenario.events) && scenario.period > 1; ++event) {
        if (const auto fixed = scenario.events[event].fixed) {
            requirements.push_back({std::nullopt, event, *fixed, 0, std::nullopt});
        }
    }
    return requirements;
}

Diagnostic describe(const Requirement& requirement, const Scenario& scenario) {
    const Event& to = scenario.events[requirement.to];
    if (!requirement.activity) {
        return note(msg("Event %1 is fixed at %2.", to.id, requirement.lower), placeOf(to));
    }
    const Activity& activity = scenario.activities[*requirement.activity];
    return note(msg("Activity %1 from %2 to %3 must last from %4 to %5.", activity.id,
                    scenario.events[activity.from].id, to.id, activity.lower, activity.upper),
                placeOf(activity));
}

} // namespace

bool fitsSat(const Scenario& scenario) {
    return requirementsOf(scenario).size() * scenario.period <= largestFormula;
}

void solveBySat(const Scenario& scenario, const SolveOptions& /*options*/, Reporter<Timetable>& reporter) {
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
    reporter.proveInfeasible(explainInfeasibility(scenario, reporter, unexplainedInfeasibility()));
}

Diagnostics explainInfeasibility(const Scenario& scenario, const Reporter<Timetable>& reporter,
                                 const Diagnostic& fallback) {
    if (!fitsSat(scenario)) {
        return {fallback};
    }
    const std::vector<Requirement> requirements = requirementsOf(scenario);
    OrderEncoding encoding(scenario, requirements, true, [&reporter] { return reporter.shouldStop(); });
    std::vector<int> clash(requirements.size());
    std::iota(clash.begin(), clash.end(), 0);
    if (encoding.solve(clash) != Satisfiability::No) {
        return {fallback};
    }
    clash = encoding.core(clash);
    const double deadline = reporter.secondsElapsed() + secondsForShrinking;
    for (const int omitted : std::vector(clash)) {
        std::vector<int> rest = clash;
        if (std::erase(rest, omitted) > 0 && !reporter.shouldStop() && reporter.secondsElapsed() < deadline &&
            encoding.solve(rest, conflictsForOneOmission) == Satisfiability::No) {
            clash = encoding.core(rest);
        }
    }
    Diagnostics reason{error(msg("No timetable with a period of %1 keeps all of the following.", scenario.period))};
    for (const int requirement : clash) {
        reason.push_back(describe(requirements[requirement], scenario));
    }
    return reason;
}

Diagnostic unexplainedInfeasibility() {
    return error(msg("No timetable keeps all bounds and fixed times. Time or size ruled out naming those that clash."));
}

} // namespace swy::timetable
