#include "ui/editors/canvas/scene.h"

#include <QPainter>

namespace swy::ui {

Viewport fitted(const Scene& scene, QSizeF size, double greatestScale) {
    const QRectF bounds = scene.bounds();
    const QRectF room = QRectF({}, size).marginsRemoved(scene.frame());
    Viewport viewport{
        size, {}, std::max(1.0, room.width()) / bounds.width(), std::max(1.0, room.height()) / bounds.height()};
    if (scene.scaling() == Scene::Scaling::Uniform) {
        viewport.scaleX = viewport.scaleY =
            std::min({viewport.scaleX, viewport.scaleY, greatestScale * scene.naturalScale()});
        viewport.origin = room.center() - viewport.toSurface(bounds.center());
    } else {
        if (scene.scaling() == Scene::Scaling::Rows) {
            viewport.scaleY = 1;
        }
        viewport.origin = room.topLeft() - viewport.toSurface(bounds.topLeft());
    }
    return viewport;
}

double paintLegend(QPainter* painter, const Scene& scene, QPointF topLeft, double width, const Look& look) {
    constexpr QSizeF sample(26, 12);
    constexpr double lineHeight = 18;
    constexpr double margin = 10;
    const QFont font = sceneFont(11);
    const QFontMetricsF metrics(font);
    const std::vector<LegendEntry> entries = scene.legend();
    QPointF at(margin, 3);
    for (const LegendEntry& entry : entries) {
        const double length = sample.width() + 5 + metrics.horizontalAdvance(entry.label);
        if (at.x() > margin && at.x() + length > width - margin) {
            at = {margin, at.y() + lineHeight};
        }
        if (painter != nullptr) {
            painter->save();
            entry.paintSample(*painter, {topLeft + at + QPointF(0, 3), sample}, look);
            painter->setFont(font);
            painter->setPen(look.shade(0.8));
            painter->drawText(topLeft + at + QPointF(sample.width() + 5, 13), entry.label);
            painter->restore();
        }
        at.rx() += length + 1.6 * margin;
    }
    return entries.empty() ? 0 : at.y() + lineHeight + 3;
}

double distanceToSegment(QPointF point, QPointF from, QPointF to) {
    const QPointF along = to - from;
    const double share = QPointF::dotProduct(point - from, along) / std::max(1e-12, QPointF::dotProduct(along, along));
    return QLineF(point, from + std::clamp(share, 0.0, 1.0) * along).length();
}

} // namespace swy::ui
