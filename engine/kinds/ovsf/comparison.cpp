#include "engine/kinds/ovsf/comparison.h"

#include "engine/core/solve_control.h"
#include "engine/kinds/ovsf/kind.h"

#include <future>

namespace swy::ovsf {
namespace {

/// How long a cancellation may go unnoticed while a method runs.
constexpr std::chrono::milliseconds cancellationDelay{10};

std::optional<Message> remarkOn(const Plan& plan, double seconds) {
    if (plan.status == Status::Infeasible) {
        return msg("The locks leave no plan.");
    }
    if (plan.status == Status::Relaxed) {
        return msg("Needs a taller tree.");
    }
    if (plan.status == Status::Optimal) {
        return msg("The least possible.");
    }
    if (plan.seconds >= seconds) {
        return msg("Stopped after %1 s.", seconds);
    }
    return std::nullopt;
}

} // namespace

std::vector<StrategyResult> compareStrategies(const Problem& problem, double secondsEach,
                                              const std::atomic<bool>& isCancelled) {
    const Scenario& scenario = scenarioOf(problem);
    const SolveOptions options{.timeLimit = secondsEach};
    std::vector<StrategyResult> results;

    // The first method is `auto`, which only combines the others.
    for (auto method = kind().methods.begin() + 1; method != kind().methods.end(); ++method) {
        if (isCancelled) {
            break;
        }

        StrategyResult& result = results.emplace_back(StrategyResult{method->name});
        SolveControl control(options);
        std::future<Plan> solving =
            std::async(std::launch::async, [&] { return problem.solve(result.method, options, {}, control); });
        while (solving.wait_for(cancellationDelay) != std::future_status::ready) {
            if (isCancelled) {
                control.requestStop();
            }
        }

        try {
            const Plan plan = solving.get();
            result.remark = remarkOn(plan, secondsEach);
            if (plan.isUsable()) {
                result.statistics = statisticsOf(scenario, decode(scenario, plan.solution));
            }
        } catch (const InputError&) {
            result.remark = msg("Cannot keep these fixed codes.");
        }
    }
    return results;
}

} // namespace swy::ovsf
