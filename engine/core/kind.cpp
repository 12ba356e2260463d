#include "engine/core/kind.h"

#include "engine/core/text.h"
#include "engine/core/validation.h"

namespace swy {

const MethodInfo& Kind::method(std::string_view methodName) const {
    std::vector<std::string> names;
    for (const MethodInfo& candidate : methods) {
        if (candidate.name == methodName) {
            return candidate;
        }
        names.push_back(candidate.name);
    }
    throw InputError(msg("There is no method “%1” for %2. Choose from: %3.", methodName, name, join(names)));
}

std::shared_ptr<const Problem> Kind::compile(const Value& scenario, Diagnostics& diagnostics) const {
    Diagnostics found = validate(scenario, scenarioFields, scenario);
    append(found, checkRules != nullptr ? checkRules(scenario) : Diagnostics{});
    const auto problem = hasErrors(found) ? nullptr : makeProblem(scenario, found);
    append(diagnostics, found);
    return hasErrors(found) ? nullptr : problem;
}

std::shared_ptr<const Problem> Kind::compile(const Value& scenario) const {
    Diagnostics diagnostics;
    auto problem = compile(scenario, diagnostics);
    throwIfErrors(diagnostics);
    return problem;
}

} // namespace swy
