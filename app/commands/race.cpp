#include "app/console.h"
#include "engine/core/validation.h"
#include "ui/launch/studies.h"

#include <iostream>

namespace swy::app {

Exit race(const Arguments& arguments) {
    const SolveOptions options =
        readSolveOptions(parseOptions(arguments.solveOptions, commonOptionFields()), Value::Record{});
    const OpenedDocument opened = openValid(arguments);
    const std::vector<std::string> outputs = reportOutputs(arguments);
    std::vector<MethodInfo> methods = arguments.methods.empty() ? opened.kind->methods : std::vector<MethodInfo>{};
    for (const std::string& name : arguments.methods) {
        methods.push_back(opened.kind->method(name));
    }
    catchInterrupts();
    std::vector<Attempt> attempts;
    for (auto method = methods.begin(); method != methods.end() && !isInterrupted(); ++method) {
        showProgress("Running " + method->name);
        attempts.push_back(attempt(*opened.problem, method->name, options, isInterrupted));
    }
    showProgress({});
    const bool hasPlan =
        std::any_of(attempts.begin(), attempts.end(), [](const Attempt& one) { return one.plan.isUsable(); });
    std::cout << ui::reportRace(opened, std::move(attempts), outputs);
    return hasPlan ? Exit::Success : Exit::NoPlan;
}

} // namespace swy::app
