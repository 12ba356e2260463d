#pragma once

#include "ui/editors/canvas/scene.h"

namespace swy::ui {

/// A horizontal axis of `length`, above the room that `frame` leaves.
struct TimeAxis {
    static constexpr double height = 24;

    enum class Ticks {
        /// On parts of 60.
        Clock,
        /// Minutes since Monday 00:00, written as days and times.
        Days,
        Decimal,
        /// Each stretch of 1 has its number, counted from 1, in its middle.
        Slots,
    };

    double length = 1;
    QString unit{};
    Ticks ticks = Ticks::Clock;
    /// Where it begins, if not at 0.
    double start = 0;

    void paintGrid(QPainter& painter, const Viewport& viewport, const QMarginsF& frame, const Look& look) const;
    void paintLabels(QPainter& painter, const Viewport& viewport, const QMarginsF& frame, const Look& look) const;
};

} // namespace swy::ui
