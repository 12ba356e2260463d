#pragma once

#include "engine/kinds/timetable/methods/shared/context.h"
#include "engine/kinds/timetable/methods/shared/spanning_forest.h"
#include "engine/lp/mip.h"

namespace swy::timetable {

/// What the exact models share: their first columns are the slacks of the network's arcs, which carry all cost.
class SlackMip {
public:
    explicit SlackMip(const Context& context);

    /// Whether the weights are close enough in size for CBC's tolerances to give proofs.
    [[nodiscard]] static bool suits(const Network& network);

    /// Throws InputError unless it suits.
    static void require(const Network& network);

    /// The best timetable so far, if there is one. Columns added must then give their value in it.
    [[nodiscard]] const std::optional<Times>& start() const { return start_; }
    int addColumn(lp::Column column, double startValue);
    void addRow(lp::Row row) { mip_.rows.push_back(std::move(row)); }

    /// For a model with whole times; otherwise they follow from the slacks.
    void readTimesFrom(std::vector<int> columns) { timeColumns_ = std::move(columns); }

    /// Reports timetables, bounds and proofs.
    void solve(std::function<bool()> shouldStop, std::optional<std::int64_t> nodeLimit);

private:
    void offerSolution(const std::vector<double>& values, const SpanningForest& forest) const;

    const Context& context_;
    /// Costs count in the lightest weight, since CBC's tolerances are absolute.
    double costUnit_;
    std::optional<Times> start_;
    std::vector<int> timeColumns_;
    lp::Mip mip_;
    lp::MipSettings settings_;
};

} // namespace swy::timetable
