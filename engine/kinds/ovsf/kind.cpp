#include "engine/kinds/ovsf/kind.h"

#include "engine/core/model_problem.h"
#include "engine/kinds/ovsf/formats/call_trace.h"
#include "engine/kinds/ovsf/generate.h"
#include "engine/kinds/ovsf/model.h"

namespace swy::ovsf {

const Kind& kind() {
    static const Kind description{
        .name = "ovsf",
        .label = msg("OVSF code tree"),
        .purpose = msg("Give every call of a radio cell its spreading code, and move as few other calls as possible."),
        .objectiveLabel = [](const Value& /*scenario*/) { return msg("Code assignments"); },
        .scenarioFields = scenarioFields(),
        .solutionFields = solutionFields(),
        .methods = describeMethods<Model>(),
        .formats = {callTraceFormat()},
        .checkRules = checkScenarioRules,
        .makeProblem = problemFrom<Model, readScenario>,
        .emptyScenario = Value::Record{{"height", 4}, {"requests", Value::List{}}},
        .generatorOptions = generatorOptions(),
        .generate = generate,
    };
    return description;
}

const Scenario& scenarioOf(const Problem& problem) {
    return dynamic_cast<const ModelProblem<Model>&>(problem).scenario();
}

} // namespace swy::ovsf
