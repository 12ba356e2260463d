#include "engine/kinds/basestation/kind.h"

#include "engine/core/model_problem.h"
#include "engine/kinds/basestation/formats/sites.h"
#include "engine/kinds/basestation/generate.h"
#include "engine/kinds/basestation/model.h"

namespace swy::basestation {

const Kind& kind() {
    static const Kind description{
        .name = "basestation",
        .label = msg("Base station schedule"),
        .purpose = msg("Serve every user of a radio network in as few rounds as possible, without interference."),
        .objectiveLabel = [](const Value& /*scenario*/) { return msg("Rounds"); },
        .scenarioFields = scenarioFields(),
        .solutionFields = solutionFields(),
        .methods = describeMethods<Model>(),
        .formats = {siteTableFormat(), siteMapFormat()},
        .makeProblem = problemFrom<Model, readScenario>,
        .emptyScenario = Value::Record{{"unit", "m"}, {"stations", Value::List{}}, {"users", Value::List{}}},
        .generatorOptions = generatorOptions(),
        .generate = generate,
    };
    return description;
}

const Scenario& scenarioOf(const Problem& problem) {
    return dynamic_cast<const ModelProblem<Model>&>(problem).scenario();
}

} // namespace swy::basestation
