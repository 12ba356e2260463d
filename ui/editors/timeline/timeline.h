#pragma once

#include "ui/editors/timeline/time_axis.h"

namespace swy::ui {

/// Rows of items along an axis. A Hit on an item has its row as `key` and its own key as `part`; one on a row's label
/// has no `part`, and one on its empty room no entity either.
struct Timeline {
    /// Of an item's label, with regard to its bar.
    enum class LabelPlace { Above, Inside, After };
    enum class Shape { Bar, HatchedBar, Mark };

    /// A look and its meaning; one without a label stays out of the legend.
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
        int key = 0;
        bool isLocked = false;
    };

    struct Row {
        QString label;
        /// Empty for a row that stands for nothing but its items.
        EntityRef entity{};
        QColor colour{};
        bool isLocked = false;
        int lanes = 1;
        /// Later items lie on top of earlier ones.
        std::vector<Item> items{};
    };

    TimeAxis axis{};
    std::vector<Style> styles{};
    std::vector<Row> rows{};
    LabelPlace labelPlace = LabelPlace::Above;
    /// A line across all rows.
    std::optional<double> cursor{};
    /// Faint lines across all rows.
    std::vector<double> dividers{};
    /// An item's tool tip, as plain text.
    std::function<QString(const Hit&)> describe{};
};

[[nodiscard]] ScenePointer timelineScene(Timeline timeline);

} // namespace swy::ui
