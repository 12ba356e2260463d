#include "engine/study/attempt.h"

#include "engine/core/solve_control.h"

#include <future>

namespace swy {

Attempt attempt(const Problem& problem, const std::string& method, const SolveOptions& options,
                const std::function<bool()>& shouldStop, const std::function<void(const Attempt&)>& onProgress) {
    std::atomic<bool> hasImproved = false;
    SolveControl control(options, [&hasImproved] { hasImproved = true; });
    std::future<Plan> solving =
        std::async(std::launch::async, [&] { return problem.solve(method, options, {}, control); });
    Attempt result;
    const auto sample = [&result](Plan plan) {
        result.samples.push_back({plan.seconds, plan.objective, plan.bound});
        result.plan = std::move(plan);
    };
    for (double due = 0; solving.wait_for(std::chrono::duration<double>(std::clamp(due / 10, 0.001, 0.05))) !=
                         std::future_status::ready;) {
        if (shouldStop()) {
            result.wasStopped = true;
            control.requestStop();
        }
        if (control.secondsElapsed() >= due && hasImproved.exchange(false)) {
            sample(control.snapshot());
            onProgress(result);
            due = 1.1 * control.secondsElapsed();
        }
    }
    try {
        sample(solving.get());
    } catch (const InputError& refusal) {
        result.failure = refusal.diagnostics();
    } catch (const std::exception& fault) {
        result.failure = {error(msg("The solve ended with an internal error: %1", fault.what()))};
    }
    result.plan.name = result.plan.method = method;
    if (result.plan.isUsable()) {
        result.figures = problem.summarise(result.plan.solution);
    }
    return result;
}

} // namespace swy
