#include "engine/kinds/timetable/methods/shared/time_mip.h"

#include "engine/kinds/timetable/methods/shared/slack_mip.h"

#include <cmath>

namespace swy::timetable {

// Each node has a time, and each arc a slack and a whole number of periods, with the row
//
//     toSign × time[to] - fromSign × time[from] + period × periods - slack = lower.
//
// Its solutions are exactly the valid timetables, so CBC's bounds hold, though its LP says little.
void solveTimeMip(const Context& context, const std::function<bool()>& shouldStop,
                  std::optional<std::int64_t> nodeLimit) {
    const Network& network = context.network;
    SlackMip mip(context);
    const Times start = mip.start().value_or(Times(network.nodeCount()));
    const double period = network.period();

    std::vector<int> timeColumn;
    for (int node = 0; node < network.nodeCount(); ++node) {
        // Differences alone give whole times by themselves; sums do not.
        timeColumn.push_back(mip.addColumn(
            {.upper = node == network.pinnedNode() ? 0 : period - 1, .isInteger = network.isSymmetric()}, start[node]));
    }

    for (int index = 0; index < std::ssize(network.arcs()); ++index) {
        const Arc& arc = network.arcs()[index];
        const double lower = arc.lower;
        const double toSign = arc.toSign;
        const double fromSign = arc.fromSign;

        // The range of the signed times limits the periods.
        const double leastDuration = (std::min(toSign, 0.0) - std::max(fromSign, 0.0)) * (period - 1);
        const double mostDuration = leastDuration + 2 * (period - 1);
        const int periods = mip.addColumn(
            {.lower = std::ceil((lower - mostDuration) / period),
             .upper = std::floor((lower + arc.span - leastDuration) / period),
             .isInteger = true},
            (lower + network.slack(arc, start) + fromSign * start[arc.from] - toSign * start[arc.to]) / period);

        lp::Row row{{{timeColumn[arc.to], toSign}, {timeColumn[arc.from], -fromSign}, {periods, period}, {index, -1}},
                    lower,
                    lower};
        if (arc.from == arc.to) {
            // A row may name a column only once.
            row.terms = {{timeColumn[arc.to], 2 * toSign}, {periods, period}, {index, -1}};
        }
        mip.addRow(std::move(row));
    }

    if (network.isSymmetric()) {
        mip.readTimesFrom(timeColumn);
    }
    mip.solve(shouldStop, nodeLimit);

    if (isLostInCancelledCost(context) && !shouldStop()) {
        solveTimeMip(context.unreduced(), shouldStop, nodeLimit);
    }
}

} // namespace swy::timetable
