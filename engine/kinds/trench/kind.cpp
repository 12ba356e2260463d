#include "engine/kinds/trench/kind.h"

#include "engine/core/model_problem.h"
#include "engine/kinds/trench/formats/formats.h"
#include "engine/kinds/trench/generate.h"
#include "engine/kinds/trench/model.h"

namespace swy::trench {

const Kind& kind() {
    static const Kind description{
        .name = "trench",
        .label = msg("Cable trenches"),
        .purpose = msg("Place exchanges and cabinets, and lay fibre along streets with the least digging and cable."),
        .objectiveLabel = [](const Value& /*scenario*/) { return msg("Cost"); },
        .scenarioFields = scenarioFields(),
        .solutionFields = solutionFields(),
        .methods = describeMethods<Model>(),
        .formats = {streetsFormat(), tablesFormat(), medianFormat()},
        .checkRules = checkScenarioRules,
        .makeProblem = problemFrom<Model, readScenario>,
        .emptyScenario = Value::Record{{"primaries", 1}, {"nodes", Value::List{}}, {"links", Value::List{}}},
        .generatorOptions = generatorOptions(),
        .generate = generate,
    };
    return description;
}

const Scenario& scenarioOf(const Problem& problem) {
    return dynamic_cast<const ModelProblem<Model>&>(problem).scenario();
}

} // namespace swy::trench
