#pragma once

#include "engine/core/diagnostic.h"

#include <QColor>
#include <QString>
#include <functional>

namespace swy::ui {

/// What a TimelineView shows: rows of items over a time axis. It knows no kind.
struct Timeline {
    enum class Shape { Bar, HatchedBar, Mark };

    /// A look and its meaning, for the legend.
    struct Style {
        QString label;
        Shape shape = Shape::Bar;
        QColor colour;
        /// Of the full height; it tells styles apart without colour.
        double size = 1;
    };

    struct Item {
        int lane = 0;
        double start = 0;
        double length = 0;
        int style = 0;
        QString label{};
        EntityRef entity{};
        /// Passed to `describe`.
        int key = 0;
    };

    struct Row {
        QString label;
        int lanes = 1;
        /// Later items lie on top of earlier ones.
        std::vector<Item> items{};
    };

    double length = 1;
    QString unit{};
    std::vector<Style> styles{};
    std::vector<Row> rows{};
    /// Shown without rows: what to do next.
    QString hint{};
    /// An item's tool tip, as plain text.
    std::function<QString(const Item&)> describe{};
};

} // namespace swy::ui
