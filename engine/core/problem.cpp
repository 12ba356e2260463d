#include "engine/core/problem.h"

namespace swy {
namespace {

std::optional<Message> findMisstatement(const Plan& plan, double cost) {
    if (plan.objective && !sameObjective(*plan.objective, cost)) {
        return msg("The plan states a cost of %1, but costs %2 in this scenario.", *plan.objective, cost);
    }
    const bool boundMeetsCost = plan.bound && sameObjective(*plan.bound, cost);
    if (plan.bound && *plan.bound > cost && !boundMeetsCost) {
        return msg("The plan states a bound of %1, which is above its own cost of %2.", *plan.bound, cost);
    }
    if (plan.status == Status::Optimal && !boundMeetsCost) {
        return msg("The plan is marked as optimal, but has no bound that meets its cost.");
    }
    return std::nullopt;
}

} // namespace

Diagnostics review(Plan& plan, const Problem& problem) {
    if (plan.solution.isNull() && (plan.status == Status::Infeasible || plan.status == Status::Unknown)) {
        return {};
    }
    const Verdict verdict = problem.check(plan.solution);
    plan.findings = verdict.violations;
    if (!verdict.isValid()) {
        plan.status = Status::Invalid;
        plan.bound.reset();
    } else if (verdict.isRelaxed) {
        if (plan.isValid()) {
            plan.findings.push_back(warning(msg("The plan is marked as valid, but needs more than the scenario has.")));
        } else if (plan.objective && !sameObjective(*plan.objective, *verdict.objective)) {
            plan.findings.push_back(warning(findMisstatement(plan, *verdict.objective).value()));
        }
        plan.status = Status::Relaxed;
        plan.bound.reset();
    } else {
        if (const auto misstatement = findMisstatement(plan, *verdict.objective)) {
            plan.findings.push_back(warning(*misstatement));
        }
        if (!plan.findings.empty() || !plan.isValid()) {
            plan.status = Status::Feasible;
            plan.bound.reset();
        }
    }
    plan.objective = verdict.objective;
    return plan.findings;
}

void outdate(Plan& plan, const Problem* problem) {
    plan.isOutdated = true;
    plan.remarks.clear();
    plan.bound.reset();
    if (plan.solution.isNull()) {
        plan.status = Status::Unknown;
        plan.reason.clear();
        plan.findings.clear();
        return;
    }
    plan.status = Status::Invalid;
    plan.objective.reset();
    plan.findings.clear();
    if (problem != nullptr) {
        review(plan, *problem);
        if (!plan.isUsable()) {
            plan.solution = problem->adapt(plan.solution);
            review(plan, *problem);
        }
    }
}

} // namespace swy
