#pragma once

#include "ui/editors/timeline/time_axis.h"

namespace swy::ui {

/// A quantity over time for each of several things, as a row of filled curves on one scale.
struct Profiles {
    struct Row {
        QString label;
        /// Beside the label, such as its peak.
        QString detail{};
        EntityRef entity{};
        QColor colour{};
        /// By rising x; a jump takes two points.
        std::vector<QPointF> points{};
        std::optional<double> limit{};
    };

    TimeAxis axis{};
    QString valueLabel{};
    QString limitLabel{};
    std::vector<Row> rows{};
    double rowHeight = 58;
};

[[nodiscard]] ScenePointer profileScene(Profiles profiles);

/// The curve of a count that begins at `start` and has these changes, each a time and an amount, up to the time `end`.
[[nodiscard]] std::vector<QPointF> stepCurve(QPointF start, std::vector<std::pair<double, double>> changes, double end);

} // namespace swy::ui
