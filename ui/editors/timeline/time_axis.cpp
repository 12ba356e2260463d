#include "ui/editors/timeline/time_axis.h"

#include "engine/core/clock.h"
#include "ui/editors/translation.h"

#include <QLocale>
#include <QPainter>
#include <cmath>

namespace swy::ui {
namespace {

std::vector<double> visibleTicks(const TimeAxis& axis, const Viewport& viewport, const QMarginsF& frame) {
    const double least =
        axis.ticks == TimeAxis::Ticks::Slots ? std::max(1.0, 24 / viewport.scaleX) : 52 / viewport.scaleX;
    const double power = std::pow(10, std::floor(std::log10(least)));
    std::vector<double> rounds{power, 2 * power, 5 * power, 10 * power};
    if (axis.ticks == TimeAxis::Ticks::Clock && least > 0.5 && least <= 3600) {
        rounds = {1, 2, 5, 10, 15, 30, 60, 120, 300, 600, 900, 1800, 3600};
    } else if (axis.ticks == TimeAxis::Ticks::Days) {
        rounds = {1,  2,   5,   10,  15,  30,
                  60, 120, 180, 360, 720, minutesPerDay * std::max(1.0, std::ceil(least / minutesPerDay))};
    }
    const double distance = *std::lower_bound(rounds.begin(), rounds.end() - 1, least);
    const QRectF visible = viewport.toScene(viewport.surface().marginsRemoved(frame).adjusted(-1, 0, 1, 0));
    std::vector<double> ticks;
    for (auto tick = std::lround(std::ceil(std::max(axis.start, visible.left()) / distance));
         static_cast<double>(tick) * distance <= std::min(axis.start + axis.length, visible.right()); ++tick) {
        ticks.push_back(static_cast<double>(tick) * distance);
    }
    return ticks;
}

QString labelOf(const TimeAxis& axis, double tick) {
    if (axis.ticks != TimeAxis::Ticks::Days) {
        return QLocale().toString(tick, 'g', 10);
    }
    const auto minutes = static_cast<int>(tick);
    const bool namesDay =
        minutes % minutesPerDay == 0 && axis.start + axis.length > minutesPerDay && tick < axis.start + axis.length;
    return namesDay ? translated(dayName(minutes / minutesPerDay)) : QString::fromStdString(formatTimeOfDay(minutes));
}

} // namespace

void TimeAxis::paintGrid(QPainter& painter, const Viewport& viewport, const QMarginsF& frame, const Look& look) const {
    const double bottom = viewport.size.height() - frame.bottom();
    for (const double tick : visibleTicks(*this, viewport, frame)) {
        const double x = std::round(viewport.toSurface(QPointF(tick, 0)).x());
        const bool isMajor = (ticks == Ticks::Clock && std::fmod(tick, 60) == 0) ||
                             (ticks == Ticks::Days && std::fmod(tick, minutesPerDay) == 0);
        painter.fillRect(QRectF(x, height, 1, bottom - height), look.shade(isMajor ? 0.28 : 0.1));
    }
}

void TimeAxis::paintLabels(QPainter& painter, const Viewport& viewport, const QMarginsF& frame,
                           const Look& look) const {
    painter.fillRect(QRectF(0, 0, viewport.size.width(), height), look.shade(0.06));
    painter.setFont(sceneFont(11));
    painter.setPen(look.shade(0.85));
    painter.drawText(QPointF(10, height - 8), unit);
    for (const double tick : visibleTicks(*this, viewport, frame)) {
        const double x = viewport.toSurface(QPointF(ticks == Ticks::Slots ? tick - 0.5 : tick, 0)).x();
        if (ticks != Ticks::Slots || x > frame.left()) {
            painter.drawText(QRectF(x - 40, 0, 80, height), Qt::AlignCenter, labelOf(*this, tick));
        }
    }
}

} // namespace swy::ui
