#pragma once

#include "engine/kinds/timetable/methods/shared/context.h"
#include "engine/kinds/timetable/methods/shared/spanning_forest.h"
#include "engine/lp/mip.h"

namespace swy::timetable {

/// What the exact models share: their first columns are the slacks of the network's arcs, which carry all cost.
class SlackMip {
public:
    explicit SlackMip(const Context& context);

    /// The best timetable so far, if there is one. Columns added must then give their value in it.
    [[nodiscard]] const std::optional<Times>& start() const { return start_; }
    int addColumn(lp::Column column, double startValue);
    void addRow(lp::Row row) { mip_.rows.push_back(std::move(row)); }

    /// For a model with whole times; otherwise they follow from the slacks.
    void readTimesFrom(std::vector<int> columns) { timeColumns_ = std::move(columns); }

    /// Reports timetables, bounds and proofs.
    void solve(std::function<bool()> shouldStop, std::optional<std::int64_t> nodeLimit);

private:
    /// None if rounding has left them invalid.
    [[nodiscard]] std::optional<Times> timesOf(const std::vector<double>& values, const SpanningForest& forest) const;

    const Context& context_;
    std::optional<Times> start_;
    std::vector<int> timeColumns_;
    lp::Mip mip_;
    lp::MipSettings settings_;
};

/// Whether the best timetable costs so little beside Network::cancelledCost that CBC could not tell it from a better
/// one. A proof then needs the network without reduction.
[[nodiscard]] bool isLostInCancelledCost(const Context& context);

} // namespace swy::timetable
