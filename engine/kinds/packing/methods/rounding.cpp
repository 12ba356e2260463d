#include "engine/kinds/packing/methods/rounding.h"

#include "engine/core/field_builder.h"
#include "engine/kinds/packing/methods/shared/flow_model.h"
#include "engine/lp/linear_program.h"

namespace swy::packing {
namespace {

/// Solves the model's LP, which is a bound, and offers its amounts times `factor`.
void roundUp(const Context& context, double factor) {
    const FlowModel model(context, false);
    lp::LinearProgram programme([&context] { return context.reporter.shouldStop(); });
    for (const lp::Column& column : model.mip.columns) {
        programme.addColumn(column);
    }
    for (const lp::Row& row : model.mip.rows) {
        programme.addRow(row);
    }

    if (!context.reporter.shouldStop() && programme.solve() == lp::LpStatus::Optimal) {
        context.offer(model.binOf(programme.values(), factor));
        context.raiseBound(programme.provenBound(lp::infinity));
    }
}

} // namespace

Fields roundingOptions() {
    return {numberField("epsilon", msg("Epsilon"),
                        msg("At most 1/ε times the fewest batches, in at most 1/(1 − ε) times the size."))
                .within(0.01, 0.99)
                .orElse(0.25)};
}

void roundByEpsilon(const Context& context) {
    const Fields fields = roundingOptions();
    roundUp(context, 1 / (1 - RecordReader(context.options.methodOptions, fields).number("epsilon")));
}

void roundByDoubling(const Context& context) {
    roundUp(context, 2);
}

} // namespace swy::packing
