#include "ui/editors/timeline/profiles.h"

#include <QLocale>
#include <QPainter>
#include <cmath>

namespace swy::ui {
namespace {

constexpr double labelWidth = 170;

double highestOf(const Profiles::Row& row) {
    double highest = row.limit.value_or(0);
    for (const QPointF point : row.points) {
        highest = std::max(highest, point.y());
    }
    return highest;
}

class ProfileScene final : public Scene {
public:
    explicit ProfileScene(Profiles profiles) : profiles_(std::move(profiles)) {
        for (const Profiles::Row& row : profiles_.rows) {
            highest_ = std::max(highest_, highestOf(row));
        }
    }

    [[nodiscard]] Scaling scaling() const override { return Scaling::Rows; }
    [[nodiscard]] QRectF bounds() const override {
        return {profiles_.axis.start, 0, profiles_.axis.length,
                profiles_.rowHeight * static_cast<double>(profiles_.rows.size())};
    }
    [[nodiscard]] QSizeF naturalSize() const override { return {1000, bounds().height()}; }
    [[nodiscard]] QMarginsF frame() const override { return {labelWidth + 16, TimeAxis::height, 24, 0}; }
    [[nodiscard]] double cutAbove(double y) const override {
        return std::min(bounds().height(), std::floor(y / profiles_.rowHeight) * profiles_.rowHeight);
    }

    void paint(QPainter& painter, const Viewport& viewport, const Look& look) const override {
        const QRectF visible = viewport.toScene(viewport.surface().marginsRemoved(frame()));
        const int first = std::max(0, static_cast<int>((visible.top() + 0.5) / profiles_.rowHeight));
        const auto end =
            std::min<qsizetype>(std::ssize(profiles_.rows), qCeil((visible.bottom() - 0.5) / profiles_.rowHeight));
        for (int row = first; row < end; ++row) {
            painter.fillRect(bandOf(row, viewport), backgroundOf(row, look));
        }
        profiles_.axis.paintGrid(painter, viewport, frame(), look);
        for (int row = first; row < end; ++row) {
            paintRow(painter, row, viewport, look);
        }
        profiles_.axis.paintLabels(painter, viewport, frame(), look);
    }

    [[nodiscard]] std::vector<LegendEntry> legend() const override {
        std::vector<LegendEntry> entries{
            {profiles_.valueLabel, [](QPainter& painter, const QRectF& rect, const Look& /*look*/) {
                 painter.fillRect(rect, faded(seriesColour(0), 110));
             }}};
        if (std::any_of(profiles_.rows.begin(), profiles_.rows.end(),
                        [](const Profiles::Row& row) { return row.limit.has_value(); })) {
            entries.push_back({profiles_.limitLabel, [](QPainter& painter, const QRectF& rect, const Look& /*look*/) {
                                   painter.setPen(QPen(faultColour, 1, Qt::DashLine));
                                   painter.drawLine(
                                       QLineF(rect.left(), rect.center().y(), rect.right(), rect.center().y()));
                               }});
        }
        return entries;
    }

    /// Its part is the time.
    [[nodiscard]] std::optional<Hit> hitAt(QPointF point, const Viewport& viewport) const override {
        const QPointF inScene = viewport.toScene(point);
        const int row = qFloor(inScene.y() / profiles_.rowHeight);
        if (point.y() < TimeAxis::height || row < 0 || row >= std::ssize(profiles_.rows)) {
            return std::nullopt;
        }
        return Hit{profiles_.rows[row].entity, row, point.x() > labelWidth ? qRound(inScene.x()) : -1};
    }

    [[nodiscard]] std::vector<EntityRef> entitiesIn(const QRectF& rect, const Viewport& viewport) const override {
        std::vector<EntityRef> entities;
        for (int row = 0; row < std::ssize(profiles_.rows); ++row) {
            if (rect.intersects(bandOf(row, viewport))) {
                entities.push_back(profiles_.rows[row].entity);
            }
        }
        return entities;
    }

    [[nodiscard]] std::optional<QRectF> boundsOf(const EntityRef& entity) const override {
        for (int row = 0; row < std::ssize(profiles_.rows); ++row) {
            if (profiles_.rows[row].entity == entity) {
                return QRectF(profiles_.axis.start, row * profiles_.rowHeight, 0, profiles_.rowHeight);
            }
        }
        return std::nullopt;
    }

    [[nodiscard]] QString describe(const Hit& hit) const override {
        const Profiles::Row& row = profiles_.rows[hit.key];
        const auto after =
            std::find_if(row.points.begin(), row.points.end(), [&hit](QPointF point) { return point.x() > hit.part; });
        if (hit.part < 0 || after == row.points.begin() || after == row.points.end()) {
            return row.label;
        }
        const QLineF piece(*(after - 1), *after);
        return row.label + '\n' + profiles_.valueLabel + ": " +
               QLocale().toString(qRound(piece.pointAt((hit.part - piece.x1()) / piece.dx()).y()));
    }

private:
    [[nodiscard]] QRectF bandOf(int row, const Viewport& viewport) const {
        return {0, std::round(viewport.origin.y()) + row * profiles_.rowHeight, viewport.size.width(),
                profiles_.rowHeight};
    }

    [[nodiscard]] QColor backgroundOf(int row, const Look& look) const {
        return look.isSelected(profiles_.rows[row].entity) ? blend(look.paper, look.accent, 0.16)
                                                           : look.shade(row % 2 * 0.03);
    }

    void paintRow(QPainter& painter, int index, const Viewport& viewport, const Look& look) const {
        const Profiles::Row& row = profiles_.rows[index];
        QRectF band = bandOf(index, viewport);
        // Small rows are enlarged, but not so far that they look like the large ones.
        const double scale = (profiles_.rowHeight - 9) / std::sqrt(highest_ * std::max(highestOf(row), highest_ / 400));
        const auto levelOf = [&](double value) { return band.bottom() - 2 - value * scale; };

        QPolygonF curve;
        for (const QPointF point : row.points) {
            curve.append({viewport.toSurface(point).x(), levelOf(point.y())});
        }
        if (!curve.isEmpty()) {
            const QColor colour = row.colour.isValid() ? row.colour : seriesColour(0);
            painter.setPen(Qt::NoPen);
            painter.setBrush(faded(colour, 90));
            painter.drawPolygon(QPolygonF(curve)
                                << QPointF(curve.back().x(), levelOf(0)) << QPointF(curve.front().x(), levelOf(0)));
            painter.setPen(QPen(colour, 1));
            painter.drawPolyline(curve);
        }

        if (row.limit) {
            painter.setPen(QPen(faultColour, 1, Qt::DashLine));
            painter.drawLine(QLineF(labelWidth, levelOf(*row.limit), band.right(), levelOf(*row.limit)));
        }

        band.setWidth(labelWidth);
        painter.fillRect(band, backgroundOf(index, look));
        painter.setFont(sceneFont(12));
        painter.setPen(look.faulty.contains(row.entity) ? faultColour : look.ink);
        painter.drawText(band.topLeft() + QPointF(10, 25),
                         QFontMetricsF(painter.font()).elidedText(row.label, Qt::ElideRight, labelWidth - 14));
        painter.setFont(sceneFont(11));
        painter.setPen(look.shade(0.65));
        painter.drawText(band.topLeft() + QPointF(10, 41), row.detail);
    }

    Profiles profiles_;
    double highest_ = 1;
};

} // namespace

ScenePointer profileScene(Profiles profiles) {
    return std::make_shared<ProfileScene>(std::move(profiles));
}

std::vector<QPointF> stepCurve(QPointF start, std::vector<std::pair<double, double>> changes, double end) {
    std::sort(changes.begin(), changes.end());
    std::vector<QPointF> points{start};
    for (const auto& [time, amount] : changes) {
        const double before = points.back().y();
        if (points.size() > 1 && points.back().x() == time) {
            points.back().ry() += amount;
        } else {
            points.insert(points.end(), {{time, before}, {time, before + amount}});
        }
    }
    points.emplace_back(end, points.back().y());
    return points;
}

} // namespace swy::ui
