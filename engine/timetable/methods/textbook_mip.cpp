#include "engine/timetable/methods/textbook_mip.h"

#include "engine/timetable/methods/first_timetable.h"
#include "engine/timetable/methods/slack_mip.h"

namespace swy::timetable {

void solveTextbookMip(const Scenario& scenario, const SolveOptions& options, Reporter<Timetable>& reporter) {
    const Context context{scenario, options, reporter, Network(scenario, Reduction::None)};
    const Network& network = context.network;
    if (!SlackMip::suits(network)) {
        throw InputError(msg("The weights differ by more than a factor of a billion, which is too much for CBC."));
    }
    if (network.contradiction() || network.arcs().empty()) {
        // Nothing is left to decide.
        if (findFirstTimetable(context)) {
            context.raiseBound(0);
        }
        return;
    }
    SlackMip mip(context);
    const Times start = mip.start().value_or(Times(network.nodeCount()));
    const double period = network.period();
    std::vector<int> timeColumn;
    for (const int time : start) {
        timeColumn.push_back(mip.addColumn({.upper = period - 1}, time));
    }
    for (int index = 0; index < std::ssize(network.arcs()); ++index) {
        const Arc& arc = network.arcs()[index];
        const int periods =
            mip.addColumn({.upper = arc.lower + arc.span > period ? 2.0 : 1.0, .isInteger = true},
                          (arc.lower + network.slack(arc, start) + start[arc.from] - start[arc.to]) / period);
        const double lower = arc.lower;
        mip.addRow(
            {{{timeColumn[arc.to], 1}, {timeColumn[arc.from], -1}, {periods, period}, {index, -1}}, lower, lower});
    }
    mip.solve([&reporter] { return reporter.shouldStop(); }, options.iterationLimit);
}

} // namespace swy::timetable
