#pragma once

#include "ui/editors/canvas/scene.h"

namespace swy::ui {

/// Things at their true positions, as symbols that keep their size at any zoom. Positions are the scene's, so y runs
/// downwards.
struct Map {
    enum class Symbol { Dot, Ring, Triangle, Square, Diamond };

    /// Styles with a label stand in the legend if they are used. An invalid colour is a shade of the ink.
    struct MarkStyle {
        QString label;
        Symbol symbol = Symbol::Dot;
        /// In pixels, with few marks in sight.
        double radius = 4;
        QColor colour{};
        double shade = 0.85;
    };

    /// Of two marks, the one whose style comes later lies on top and gets its label first.
    struct Mark {
        EntityRef entity;
        QPointF position;
        int style = 0;
        QString label{};
        /// In place of the style's.
        QColor colour{};
        bool isLocked = false;
        bool isHighlighted = false;
        /// The radius of a circle around it while it is selected.
        double reach = 0;
        /// It gets its label even where marks are crowded.
        bool isProminent = false;
    };

    struct LineStyle {
        QString label;
        double width = 1.5;
        Qt::PenStyle dashes = Qt::SolidLine;
        QColor colour{};
        double shade = 0.45;
        bool hasArrow = false;
    };

    /// Between two marks.
    struct Line {
        int from = 0;
        int to = 0;
        int style = 0;
        /// In place of the style's, as is a width above 0.
        QColor colour{};
        double width = 0;
        EntityRef entity{};
        QString label{};
        bool showsLabel = true;
        /// Pixels to its right, so that the two directions keep apart.
        double offset = 0;
        bool isLocked = false;
    };

    struct Disc {
        int centre = 0;
        double radius = 0;
        QColor colour;
    };

    std::vector<MarkStyle> markStyles{};
    std::vector<Mark> marks{};
    std::vector<LineStyle> lineStyles{};
    std::vector<Line> lines{};
    std::vector<Disc> discs{};

    /// False where positions only make a drawing.
    bool hasScale = true;
    QString unit{};
    QString discLabel{};
    QString highlightLabel{};
    /// Of a map with at most one position, so that what is drawn on it gets a likely size.
    double emptyWidth = 1000;
    /// Shown while there are no marks.
    QString emptyHint{};
    /// A tool tip, as plain text. A Hit has the index of its mark as `key`, or that of its line as `part`.
    std::function<QString(const Hit&)> describe{};
};

[[nodiscard]] ScenePointer mapScene(Map map);

inline constexpr QColor highlightColour{0xF5, 0xC4, 0x2A};

void paintSymbol(QPainter& painter, const Map::MarkStyle& style, QPointF centre, double radius, const QColor& colour,
                 const Look& look);
/// At `tip`, pointing along `line`.
void paintArrowHead(QPainter& painter, const QLineF& line, QPointF tip, double length, const QColor& colour);

} // namespace swy::ui
