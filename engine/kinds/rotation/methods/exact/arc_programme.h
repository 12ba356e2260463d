#pragma once

#include "engine/lp/linear_program.h"

namespace swy::rotation {

/// The LP of the exact search. It remembers the rows, all of which are added here, to tell the arcs' reduced costs.
class ArcProgramme {
public:
    explicit ArcProgramme(std::function<bool()> shouldStop)
        : lp_(std::move(shouldStop), lp::Workload::ManyShortSolves) {}

    [[nodiscard]] lp::LinearProgram& lp() { return lp_; }

    int addRow(lp::Row row) {
        rows_.push_back(row);
        return lp_.addRow(std::move(row));
    }

    /// For the first columns, given their `costs`, by the same duals as `provenBound`. After an optimal solve.
    [[nodiscard]] std::vector<double> reducedCosts(std::vector<double> costs) const;

private:
    lp::LinearProgram lp_;
    std::vector<lp::Row> rows_;
};

} // namespace swy::rotation
