#include <engine/core/solve_control.h>
#include <engine/exchange.h>
#include <iostream>

int main(int count, char** arguments) {
    try {
        const swy::OpenedDocument opened = swy::openFiles({count > 1 ? arguments[1] : ""});
        const swy::SolveOptions options{.timeLimit = 60, .threads = 2};
        swy::SolveControl control(options);
        const swy::Plan plan = opened.validProblem().solve("auto", options, {}, control);
        std::cout << "cost " << plan.objective.value_or(0) << '\n';
        return plan.isValid() ? 0 : 1;
    } catch (const std::exception& refusal) {
        std::cerr << refusal.what() << '\n';
        return 2;
    }
}
