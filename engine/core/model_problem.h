#pragma once

#include "engine/core/method.h"
#include "engine/core/problem.h"
#include "engine/core/reporter.h"

namespace swy {

/// Joins a kind's typed functions to the untyped Problem. `Model` names the types Scenario and Solution and has the
/// static functions decode, encode, check, summarise, adapt, methods and maybe derivedRows; timetable/model.h is the
/// pattern.
template <class Model>
class ModelProblem final : public Problem {
public:
    using Scenario = typename Model::Scenario;
    using Solution = typename Model::Solution;

    explicit ModelProblem(Scenario scenario) : scenario_(std::make_shared<const Scenario>(std::move(scenario))) {}

    [[nodiscard]] const Scenario& scenario() const { return *scenario_; }

    [[nodiscard]] Verdict check(const Value& solution) const override {
        try {
            return Model::check(*scenario_, Model::decode(*scenario_, solution));
        } catch (const InputError& malformed) {
            return {.violations = malformed.diagnostics()};
        }
    }

    [[nodiscard]] std::vector<Figure> summarise(const Value& solution) const override {
        return Model::summarise(*scenario_, Model::decode(*scenario_, solution));
    }

    [[nodiscard]] Value adapt(const Value& solution) const override {
        return Model::encode(*scenario_, Model::adapt(*scenario_, solution));
    }

    [[nodiscard]] Value::List derivedRows(std::string_view list) const override {
        if constexpr (requires { Model::derivedRows; }) {
            return Model::derivedRows(*scenario_, list);
        }
        return {};
    }

    [[nodiscard]] Plan solve(std::string_view method, const SolveOptions& options, const Value& start,
                             SolveControl& control) const override {
        Reporter<Solution> reporter(
            control, [this](const Solution& solution) { return Model::check(*scenario_, solution); },
            [scenario = scenario_](const Solution& solution) { return Model::encode(*scenario, solution); });

        for (const MethodOf<Model>& candidate : Model::methods()) {
            if (candidate.info.name == method) {
                if (candidate.info.takesStart && !start.isNull()) {
                    if (const Verdict verdict = check(start); verdict.isValid() && !verdict.isRelaxed) {
                        reporter.offer(Model::decode(*scenario_, start));
                    }
                }
                const std::optional<double> costOfStart = reporter.bestObjective();

                candidate.run(*scenario_, options, reporter);
                control.finish(options, costOfStart);

                Plan plan = control.snapshot();
                plan.name = plan.method = method;
                plan.seed = options.seed;
                return plan;
            }
        }
        throw InputError(msg("There is no method “%1”.", method));
    }

private:
    std::shared_ptr<const Scenario> scenario_;
};

/// For Kind::makeProblem. `read` gives the typed scenario, and takes the diagnostics too if it can find more.
template <class Model, auto read>
[[nodiscard]] std::shared_ptr<const Problem> problemFrom(const Value& scenario, [[maybe_unused]] Diagnostics& found) {
    if constexpr (requires { read(scenario, found); }) {
        return std::make_shared<ModelProblem<Model>>(read(scenario, found));
    } else {
        return std::make_shared<ModelProblem<Model>>(read(scenario));
    }
}

template <class Model>
[[nodiscard]] std::vector<MethodInfo> describeMethods() {
    std::vector<MethodInfo> infos;
    for (const MethodOf<Model>& method : Model::methods()) {
        infos.push_back(method.info);
    }
    return infos;
}

} // namespace swy
