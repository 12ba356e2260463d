#include "app/console.h"
#include "engine/core/solve_options.h"
#include "engine/core/validation.h"
#include "engine/kinds/registry.h"

namespace swy::app {

Exit generate(const Arguments& arguments) {
    const Kind& kind = kindNamed(arguments.kind);
    const SolveOptions common = readSolveOptions(parseOptions(arguments.solveOptions, commonOptionFields()), {});
    save(openGenerated(kind, parseOptions(arguments.options, kind.generatorOptions), common.seed), arguments.output);
    return Exit::Success;
}

} // namespace swy::app
