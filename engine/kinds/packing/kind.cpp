#include "engine/kinds/packing/kind.h"

#include "engine/core/model_problem.h"
#include "engine/kinds/packing/formats.h"
#include "engine/kinds/packing/generate.h"
#include "engine/kinds/packing/model.h"

namespace swy::packing {

const Kind& kind() {
    static const Kind description{
        .name = "packing",
        .label = msg("Tool magazine"),
        .purpose = msg("Share a magazine among tools so that a fixed sequence of jobs needs the fewest set-ups."),
        .objectiveLabel = [](const Value& /*scenario*/) { return msg("Batches"); },
        .scenarioFields = scenarioFields(),
        .solutionFields = solutionFields(),
        .methods = describeMethods<Model>(),
        .formats = {jobTableFormat(), lettersFormat()},
        .checkRules = checkScenarioRules,
        .makeProblem = problemFrom<Model, readScenario>,
        .emptyScenario = Value::Record{{"size", 10}, {"resources", Value::List{}}, {"items", Value::List{}}},
        .generatorOptions = generatorOptions(),
        .generate = generate,
    };
    return description;
}

const Scenario& scenarioOf(const Problem& problem) {
    return dynamic_cast<const ModelProblem<Model>&>(problem).scenario();
}

} // namespace swy::packing
