#pragma once

#include "engine/study/sweep.h"
#include "ui/window/what_if/figure_columns.h"

namespace swy::ui {

/// A sweep as a table and a chart. A Hit in the chart leads back to its point.
class SweepReport {
    Q_DECLARE_TR_FUNCTIONS(SweepReport)

public:
    /// `sweep` must outlive it.
    explicit SweepReport(const Sweep& sweep);

    /// What the chart can show; the first is the objective.
    [[nodiscard]] const QStringList& measures() const { return figures_.labels(); }
    [[nodiscard]] Report::Table table() const;
    [[nodiscard]] ScenePointer chart(int measure) const;
    [[nodiscard]] std::size_t pointAt(const Hit& hit, int measure) const {
        return seriesOf(measure)[hit.key][hit.part];
    }
    [[nodiscard]] Report report(int measure = FigureColumns::objective) const;

private:
    /// For each value of the second variation, the points that have the measure.
    [[nodiscard]] std::vector<std::vector<std::size_t>> seriesOf(int measure) const;

    const Sweep& sweep_;
    FigureColumns figures_;
};

/// Several methods on one scenario.
struct RaceReport {
    Q_DECLARE_TR_FUNCTIONS(RaceReport)

public:
    [[nodiscard]] Report::Table table() const;
    [[nodiscard]] ScenePointer chart() const;
    [[nodiscard]] Report report() const;

    QString title;
    Message objectiveLabel;
    std::vector<Attempt> attempts{};
};

} // namespace swy::ui
