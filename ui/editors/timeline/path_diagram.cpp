#include "ui/editors/timeline/path_diagram.h"

#include "ui/editors/canvas/label_placer.h"

#include <QPainter>

namespace swy::ui {
namespace {

using Path = PathDiagram::Path;

constexpr double grabDistance = 6;

QPen brokenPen() {
    return {faded(faultColour, 110), 8, Qt::SolidLine, Qt::RoundCap};
}

QColor bandColour(const Look& look) {
    return blend(look.paper, QColor(0xE6, 0x9F, 0x00), 0.13);
}

class PathDiagramScene final : public Scene {
public:
    explicit PathDiagramScene(PathDiagram diagram) : diagram_(std::move(diagram)) {
        const QFontMetricsF metrics(sceneFont(12));
        for (const PathDiagram::Place& place : diagram_.places) {
            labelWidth_ = std::clamp(metrics.horizontalAdvance(place.label) + 30, labelWidth_, 190.0);
        }
    }

    [[nodiscard]] Scaling scaling() const override { return Scaling::Stretch; }
    [[nodiscard]] QRectF bounds() const override {
        return {0, 0, diagram_.axis.length, diagram_.places.back().position};
    }
    [[nodiscard]] QSizeF naturalSize() const override {
        return {1200, std::max(400.0, 56.0 * static_cast<double>(diagram_.places.size()))};
    }
    [[nodiscard]] QMarginsF frame() const override { return {labelWidth_, TimeAxis::height + 16, 20, 16}; }

    void paint(QPainter& painter, const Viewport& viewport, const Look& look) const override {
        paintBands(painter, viewport, look);
        diagram_.axis.paintGrid(painter, viewport, frame(), look);
        const bool picksOut = std::any_of(diagram_.paths.begin(), diagram_.paths.end(),
                                          [&look](const Path& path) { return look.isSelected(path.entity); });
        std::vector<const Path*> selectedFirst;
        for (const Path& path : diagram_.paths) {
            paintPath(painter, path, viewport, look, picksOut);
            selectedFirst.push_back(&path);
        }
        std::stable_partition(selectedFirst.begin(), selectedFirst.end(),
                              [&look](const Path* path) { return look.isSelected(path->entity); });
        LabelPlacer placer;
        for (const Path* path : selectedFirst) {
            paintName(painter, *path, viewport, look, placer);
        }
        for (const Path* path : selectedFirst) {
            paintTimes(painter, *path, viewport, look, placer);
        }
        paintPlaces(painter, viewport, look);
        diagram_.axis.paintLabels(painter, viewport, frame(), look);
    }

    [[nodiscard]] std::vector<LegendEntry> legend() const override {
        std::vector<LegendEntry> entries;
        if (std::any_of(diagram_.bands.begin(), diagram_.bands.end(), std::mem_fn(&PathDiagram::Band::isShaded))) {
            entries.push_back({diagram_.shadedLabel, [](QPainter& painter, const QRectF& rect, const Look& look) {
                                   painter.setPen(look.shade(0.3));
                                   painter.setBrush(bandColour(look));
                                   painter.drawRect(rect);
                               }});
        }
        if (std::any_of(diagram_.paths.begin(), diagram_.paths.end(), [](const Path& path) {
                return std::any_of(path.points.begin(), path.points.end(), std::mem_fn(&PathDiagram::Point::isBroken));
            })) {
            entries.push_back({diagram_.brokenLabel, [](QPainter& painter, const QRectF& rect, const Look& /*look*/) {
                                   painter.setPen(brokenPen());
                                   painter.drawLine(
                                       QLineF(rect.left() + 4, rect.center().y(), rect.right() - 4, rect.center().y()));
                               }});
        }
        return entries;
    }

    [[nodiscard]] std::optional<Hit> hitAt(QPointF point, const Viewport& viewport) const override {
        std::optional<Hit> nearest;
        double least = grabDistance;
        for (const PathDiagram::Place& place : diagram_.places) {
            if (point.x() < labelWidth_ && std::abs(yOf(place.position, viewport) - point.y()) < 8) {
                return Hit{place.entity};
            }
        }
        for (const Path& path : diagram_.paths) {
            for (std::size_t index = 1; index < path.points.size() && point.x() >= labelWidth_; ++index) {
                const QLineF stretch = stretchOf(path, index, viewport);
                if (const double distance = distanceToSegment(point, stretch.p1(), stretch.p2()); distance < least) {
                    least = distance;
                    nearest = {path.entity, path.key, path.points[index - 1].part};
                }
            }
        }
        return nearest;
    }

    [[nodiscard]] std::vector<EntityRef> entitiesIn(const QRectF& rect, const Viewport& viewport) const override {
        std::vector<EntityRef> entities;
        for (const Path& path : diagram_.paths) {
            for (std::size_t index = 1; index < path.points.size(); ++index) {
                const QLineF stretch = stretchOf(path, index, viewport);
                if (rect.contains(stretch.p1()) || rect.contains(stretch.p2()) ||
                    stretch.intersects({rect.topLeft(), rect.bottomRight()}) == QLineF::BoundedIntersection ||
                    stretch.intersects({rect.topRight(), rect.bottomLeft()}) == QLineF::BoundedIntersection) {
                    entities.push_back(path.entity);
                }
            }
        }
        return entities;
    }

    [[nodiscard]] std::optional<QRectF> boundsOf(const EntityRef& entity) const override {
        for (std::size_t index = 0; index < diagram_.places.size(); ++index) {
            const bool isBand = index < diagram_.bands.size() && diagram_.bands[index].entity == entity;
            if (isBand || diagram_.places[index].entity == entity) {
                return QRectF(QPointF(0, diagram_.places[index].position),
                              QPointF(diagram_.axis.length, diagram_.places[index + (isBand ? 1 : 0)].position));
            }
        }
        for (const Path& path : diagram_.paths) {
            for (std::size_t index = 1; index < path.points.size() && path.entity == entity; ++index) {
                if (const QLineF stretch = stretchOf(path, index, {}); stretch.x1() >= 0) {
                    return QRectF(stretch.p1(), stretch.p2()).normalized();
                }
            }
        }
        return std::nullopt;
    }

    [[nodiscard]] QString describe(const Hit& hit) const override {
        return hit.key >= 0 ? diagram_.describe(hit) : QString();
    }

private:
    static double yOf(double position, const Viewport& viewport) {
        return viewport.toSurface(QPointF(0, position)).y();
    }

    static QLineF stretchOf(const Path& path, std::size_t end, const Viewport& viewport) {
        const auto at = [&](std::size_t index) {
            return viewport.toSurface(QPointF(path.points[index].time, path.points[index].position));
        };
        return {at(end - 1), at(end)};
    }

    void paintBands(QPainter& painter, const Viewport& viewport, const Look& look) const {
        for (std::size_t index = 0; index < diagram_.bands.size(); ++index) {
            const PathDiagram::Band& band = diagram_.bands[index];
            const QRectF rect(QPointF(0, yOf(diagram_.places[index].position, viewport)),
                              QPointF(viewport.size.width(), yOf(diagram_.places[index + 1].position, viewport)));
            if (band.isShaded || look.isSelected(band.entity)) {
                painter.fillRect(rect, look.isSelected(band.entity) ? blend(look.paper, look.accent, 0.15)
                                                                    : bandColour(look));
            }
        }
        for (const PathDiagram::Place& place : diagram_.places) {
            painter.fillRect(QRectF(0, std::round(yOf(place.position, viewport)), viewport.size.width(), 1),
                             look.shade(0.28));
        }
    }

    static void paintPath(QPainter& painter, const Path& path, const Viewport& viewport, const Look& look,
                          bool picksOut) {
        const bool isSelected = look.isSelected(path.entity);
        const QPen pen(picksOut && !isSelected ? blend(path.colour, look.paper, 0.35) : path.colour,
                       isSelected ? 3.2 : 1.8, Qt::SolidLine, Qt::RoundCap);
        for (std::size_t index = 1; index < path.points.size(); ++index) {
            QLineF stretch = stretchOf(path, index, viewport);
            if (stretch.x2() < 0 || stretch.x1() > viewport.size.width()) {
                continue;
            }
            // A run of many periods is slow to draw whole.
            if (stretch.dx() > viewport.size.width()) {
                stretch = {stretch.pointAt(std::max(0.0, -stretch.x1() / stretch.dx())),
                           stretch.pointAt(std::min(1.0, (viewport.size.width() - stretch.x1()) / stretch.dx()))};
            }
            if (path.points[index - 1].isBroken) {
                painter.setPen(brokenPen());
                painter.drawLine(stretch);
            }
            painter.setPen(pen);
            painter.drawLine(stretch);
        }
    }

    void paintName(QPainter& painter, const Path& path, const Viewport& viewport, const Look& look,
                   LabelPlacer& placer) const {
        const QFont font = sceneFont(11, true);
        const double width = QFontMetricsF(font).horizontalAdvance(path.label) + (path.isLocked ? 18 : 6);
        const QRectF room = viewport.surface().marginsRemoved(frame());
        std::optional<QPointF> last;
        for (std::size_t index = 1; index < path.points.size(); ++index) {
            const QLineF stretch = stretchOf(path, index, viewport);
            const QRectF rect(stretch.center() - QPointF(width / 2, 7), QSizeF(width, 14));
            if (std::abs(stretch.dy()) < 14 || (last && QLineF(*last, rect.center()).length() < 320) ||
                !room.contains(rect) || !placer.claim(rect.adjusted(-2, -1, 2, 1))) {
                continue;
            }
            last = rect.center();
            painter.fillRect(rect, faded(look.paper, 225));
            painter.setFont(font);
            painter.setPen(look.legible(path.colour));
            painter.drawText(rect.adjusted(3, 0, 0, 0), Qt::AlignVCenter, path.label);
            if (path.isLocked) {
                paintLock(painter, {rect.right() - 7, rect.center().y()}, look.legible(path.colour));
            }
        }
    }

    /// Each time stands in the acute angle between its stretch and the line of its place, or opposite it.
    void paintTimes(QPainter& painter, const Path& path, const Viewport& viewport, const Look& look,
                    LabelPlacer& placer) const {
        const QFont font = sceneFont(10);
        const QFontMetricsF metrics(font);
        const QRectF room = viewport.surface().adjusted(labelWidth_, TimeAxis::height, -frame().right(), 0);
        painter.setFont(font);
        painter.setPen(look.legible(path.colour));
        const auto write = [&](const QString& label, QPointF point, bool isLeft, bool isAbove) {
            const double width = metrics.horizontalAdvance(label);
            const QRectF rect(point + QPointF(isLeft ? -width - 2 : 2, isAbove ? -12 : 1), QSizeF(width, 11));
            if (!label.isEmpty() && room.contains(rect) && placer.claim(rect.adjusted(-1, 0, 1, 0))) {
                painter.drawText(rect.bottomLeft() - QPointF(0, 1.5), label);
            }
        };
        for (std::size_t index = 1; index < path.points.size(); ++index) {
            if (const QLineF stretch = stretchOf(path, index, viewport); std::abs(stretch.dy()) >= 14) {
                write(path.points[index - 1].label, stretch.p1(), true, stretch.dy() < 0);
                write(path.points[index].label, stretch.p2(), false, stretch.dy() > 0);
            }
        }
    }

    void paintPlaces(QPainter& painter, const Viewport& viewport, const Look& look) const {
        painter.fillRect(QRectF(0, 0, labelWidth_, viewport.size.height()), look.paper);
        painter.fillRect(
            QRectF(viewport.size.width() - frame().right() + 1, 0, frame().right(), viewport.size.height()),
            look.paper);
        LabelPlacer placer;
        for (const PathDiagram::Place& place : diagram_.places) {
            const QRectF rect(4, yOf(place.position, viewport) - 7, labelWidth_ - 12, 14);
            if (viewport.surface().intersects(rect) && placer.claim(rect)) {
                const QFont font = sceneFont(12, look.isSelected(place.entity));
                painter.setFont(font);
                painter.setPen(look.ink);
                painter.drawText(rect, Qt::AlignRight | Qt::AlignVCenter | Qt::TextDontClip,
                                 QFontMetricsF(font).elidedText(place.label, Qt::ElideRight, rect.width()));
            }
        }
    }

    PathDiagram diagram_;
    double labelWidth_ = 60;
};

} // namespace

ScenePointer pathDiagramScene(PathDiagram diagram) {
    return std::make_shared<PathDiagramScene>(std::move(diagram));
}

} // namespace swy::ui
