#include "ui/editors/timeline/line_chart.h"

#include "ui/editors/canvas/label_placer.h"

#include <QLocale>
#include <QPainter>
#include <cmath>

namespace swy::ui {
namespace {

constexpr double tableRowHeight = 17;

QPen linePen(int series) {
    constexpr std::array styles{Qt::SolidLine, Qt::DashLine, Qt::DotLine, Qt::DashDotLine};
    return {seriesColour(series), 2, styles[series % styles.size()], Qt::FlatCap, Qt::RoundJoin};
}

class LineChartScene final : public PassiveScene {
public:
    explicit LineChartScene(LineChart chart) : chart_(std::move(chart)) {
        for (const LineChart::Series& series : chart_.series) {
            for (const QPointF point : series.points) {
                highest_ = std::max(highest_, point.y());
            }
        }
    }

    [[nodiscard]] Scaling scaling() const override { return Scaling::Columns; }
    [[nodiscard]] QRectF bounds() const override {
        return {0, -std::sqrt(highest_), chart_.axis.length, std::sqrt(highest_)};
    }
    [[nodiscard]] QSizeF naturalSize() const override { return {1000, 420}; }
    [[nodiscard]] QMarginsF frame() const override {
        return {84, TimeAxis::height + 22, 76, tableRowHeight * static_cast<double>(chart_.series.size() + 1) + 20};
    }

    void paint(QPainter& painter, const Viewport& viewport, const Look& look) const override {
        const QRectF plot = viewport.surface().marginsRemoved(frame());
        chart_.axis.paintGrid(painter, viewport, frame(), look);
        paintScale(painter, viewport, plot, look);
        LabelPlacer placer;
        for (int index = 0; index < std::ssize(chart_.series); ++index) {
            const QPolygonF curve = curveOf(chart_.series[index], viewport, plot);
            painter.setPen(linePen(index));
            painter.drawPolyline(curve);
            if (const QRectF rect(plot.right() + 5, curve.value(curve.size() - 1).y() - 6, 70, 12);
                !curve.isEmpty() && placer.claim(rect)) {
                painter.setPen(look.legible(seriesColour(index)));
                painter.drawText(rect, Qt::AlignVCenter | Qt::TextDontClip, chart_.series[index].cells.front());
            }
        }
        paintTable(painter, plot.bottom() + 14, viewport.size.width(), look);
        chart_.axis.paintLabels(painter, viewport, frame(), look);
    }

    [[nodiscard]] QString describe(const Hit& /*hit*/) const override { return {}; }

private:
    /// The part within `plot`, with about a point for every second pixel.
    static QPolygonF curveOf(const LineChart::Series& series, const Viewport& viewport, const QRectF& plot) {
        QPolygonF curve;
        for (const QPointF& point : series.points) {
            const QPointF at = viewport.toSurface(QPointF(point.x(), -std::sqrt(point.y())));
            const bool isApart = curve.isEmpty() || at.x() >= curve.back().x() + 2 || &point == &series.points.back();
            if (isApart && at.x() >= plot.left() - 0.5 && at.x() <= plot.right() + 0.5) {
                curve.append(at);
            }
        }
        return curve;
    }

    void paintScale(QPainter& painter, const Viewport& viewport, const QRectF& plot, const Look& look) const {
        painter.setFont(sceneFont(11));
        painter.setPen(look.shade(0.8));
        painter.drawText(QPointF(10, plot.top() - 9), chart_.valueLabel);
        std::vector<double> ticks{0};
        for (int power = 0; std::pow(10, power) <= highest_; ++power) {
            ticks.insert(ticks.end(), {std::pow(10, power), 2 * std::pow(10, power), 5 * std::pow(10, power)});
        }
        LabelPlacer placer;
        for (const double tick : ticks) {
            const double y = std::round(viewport.toSurface(QPointF(0, -std::sqrt(tick))).y());
            if (const QRectF rect(0, y - 8, plot.left() - 6, 16); tick <= highest_ && placer.claim(rect)) {
                painter.fillRect(QRectF(plot.left(), y, plot.width(), 1), look.shade(0.12));
                painter.drawText(rect, Qt::AlignRight | Qt::AlignVCenter, QLocale().toString(tick, 'f', 0));
            }
        }
    }

    void paintTable(QPainter& painter, double top, double width, const Look& look) const {
        const QFontMetricsF metrics(sceneFont(12, true));
        painter.fillRect(QRectF(0, top, width, tableRowHeight), look.shade(0.06));
        double x = 46;
        for (qsizetype column = 0; column < chart_.columns.size(); ++column) {
            double columnWidth = metrics.horizontalAdvance(chart_.columns[column]);
            for (const LineChart::Series& series : chart_.series) {
                columnWidth = std::max(columnWidth, metrics.horizontalAdvance(series.cells[column]));
            }
            const int alignment =
                (column == 0 || column + 1 == chart_.columns.size() ? Qt::AlignLeft : Qt::AlignRight) |
                Qt::AlignVCenter;
            painter.setPen(look.ink);
            for (int row = -1; row < std::ssize(chart_.series); ++row) {
                painter.setFont(sceneFont(12, row < 0));
                painter.drawText(QRectF(x, top + (row + 1) * tableRowHeight, columnWidth, tableRowHeight), alignment,
                                 row < 0 ? chart_.columns[column] : chart_.series[row].cells[column]);
            }
            x += columnWidth + 18;
        }
        for (int row = 0; row < std::ssize(chart_.series); ++row) {
            painter.setPen(chart_.series[row].points.empty() ? QPen(Qt::NoPen) : linePen(row));
            painter.drawLine(QLineF(10, top + (row + 1.5) * tableRowHeight, 38, top + (row + 1.5) * tableRowHeight));
        }
    }

    LineChart chart_;
    double highest_ = 1;
};

} // namespace

ScenePointer lineChartScene(LineChart chart) {
    return std::make_shared<LineChartScene>(std::move(chart));
}

} // namespace swy::ui
