#include "ui/editors/timeline/timeline_view.h"

#include <QPainter>
#include <QScrollBar>
#include <QToolTip>
#include <QWheelEvent>
#include <cmath>

namespace swy::ui {
namespace {

constexpr int margin = 10;
constexpr int rowPadding = 8;
constexpr double barHeight = 10;
constexpr double greatestZoom = 2000;

QColor faded(QColor colour, int alpha) {
    colour.setAlpha(alpha);
    return colour;
}

void paintShape(QPainter& painter, const Timeline::Style& style, const QRectF& rect) {
    painter.setPen(Qt::NoPen);
    painter.setBrush(style.colour);
    const QPointF centre = rect.center();
    const double half = rect.height() * style.size / 2;
    if (style.shape == Timeline::Shape::Mark) {
        painter.setPen(QPen(Qt::white, 0.8));
        painter.drawConvexPolygon(QPolygonF({centre - QPointF(half, 0), centre - QPointF(0, half),
                                             centre + QPointF(half, 0), centre + QPointF(0, half)}));
        return;
    }
    const QRectF bar(rect.left(), centre.y() - half, std::max(1.0, rect.width() - 1), 2 * half);
    painter.drawRect(bar);
    if (style.shape == Timeline::Shape::HatchedBar) {
        painter.fillRect(bar, QBrush(QColor(0, 0, 0, 150), Qt::BDiagPattern));
    }
}

} // namespace

TimelineView::TimelineView() {
    setFrameShape(QFrame::NoFrame);
    setAccessibleName(tr("Timeline"));
    setContextMenuPolicy(Qt::ActionsContextMenu);
    const auto addZoom = [this](const QString& label, Qt::Key key, double factor) {
        addAction(label, key, this, [this, factor] {
            zoomBy(factor, (labelWidth() + viewport()->width()) / 2.0);
        })->setShortcutContext(Qt::WidgetShortcut);
    };
    addZoom(tr("Zoom in"), Qt::Key_Plus, 1.5);
    addZoom(tr("Zoom out"), Qt::Key_Minus, 1 / 1.5);
    addZoom(tr("Fit"), Qt::Key_0, 0);
}

void TimelineView::setTimeline(Timeline timeline) {
    timeline_ = std::move(timeline);
    lanesBefore_ = {0};
    hasItemLabels_ = false;
    for (const Timeline::Row& row : timeline_.rows) {
        lanesBefore_.push_back(lanesBefore_.back() + row.lanes);
        for (const Timeline::Item& item : row.items) {
            hasItemLabels_ = hasItemLabels_ || !item.label.isEmpty();
        }
    }
    updateScrollBars();
}

int TimelineView::laneHeight() const {
    return static_cast<int>(barHeight) + 3 + (hasItemLabels_ ? textHeight() : 0);
}

double TimelineView::axisWidth() const {
    return zoom_ * std::max(1, viewport()->width() - labelWidth() - 2 * margin);
}

double TimelineView::xOf(double time) const {
    return labelWidth() + margin + time / timeline_.length * axisWidth() - horizontalScrollBar()->value();
}

int TimelineView::yOf(int row) const {
    return headerHeight() + lanesBefore_[row] * laneHeight() + row * rowPadding - verticalScrollBar()->value();
}

int TimelineView::rowAt(int y) const {
    const auto endsAbove = [this, y](const Timeline::Row& row) {
        return yOf(static_cast<int>(&row - timeline_.rows.data()) + 1) <= y;
    };
    return static_cast<int>(std::partition_point(timeline_.rows.begin(), timeline_.rows.end(), endsAbove) -
                            timeline_.rows.begin());
}

QRectF TimelineView::rectOf(const Timeline::Item& item, int row) const {
    const double bottom = yOf(row) + rowPadding / 2.0 + (item.lane + 1) * laneHeight() - 2;
    const QRectF rect(QPointF(xOf(item.start), bottom - barHeight), QPointF(xOf(item.start + item.length), bottom));
    return timeline_.styles[item.style].shape == Timeline::Shape::Mark
               ? rect.adjusted(-barHeight / 2, 0, barHeight / 2, 0)
               : rect;
}

const Timeline::Item* TimelineView::itemAt(QPoint point) const {
    const int row = rowAt(point.y());
    const Timeline::Item* topmost = nullptr;
    if (row < std::ssize(timeline_.rows) && point.y() > headerHeight() && point.x() > labelWidth()) {
        for (const Timeline::Item& item : timeline_.rows[row].items) {
            topmost = rectOf(item, row).adjusted(-1, -2, 1, 2).contains(point) ? &item : topmost;
        }
    }
    return topmost;
}

double TimelineView::tickDistance() const {
    const double least = 3.0 * textHeight() * timeline_.length / axisWidth();
    for (const double round : {1, 2, 5, 10, 15, 30, 60, 120, 300, 600, 900, 1800}) {
        if (round >= least) {
            return round;
        }
    }
    return 3600 * std::ceil(least / 3600);
}

QSize TimelineView::sizeHint() const {
    const int content = yOf(static_cast<int>(timeline_.rows.size())) + verticalScrollBar()->value();
    return {1400, std::max(content + margin, 160)};
}

void TimelineView::reveal(const EntityRef& entity) {
    selection_ = entity;
    viewport()->update();
    for (int row = 0; row < std::ssize(timeline_.rows); ++row) {
        for (const Timeline::Item& item : timeline_.rows[row].items) {
            if (item.entity == entity) {
                const QPoint offset = rectOf(item, row).center().toPoint() - viewport()->rect().center();
                horizontalScrollBar()->setValue(horizontalScrollBar()->value() + offset.x());
                verticalScrollBar()->setValue(verticalScrollBar()->value() + offset.y());
                return;
            }
        }
    }
}

void TimelineView::zoomBy(double factor, double aroundX) {
    const double time = (aroundX - xOf(0)) / axisWidth() * timeline_.length;
    zoom_ = std::clamp(zoom_ * factor, 1.0, greatestZoom);
    updateScrollBars();
    horizontalScrollBar()->setValue(horizontalScrollBar()->value() + qRound(xOf(time) - aroundX));
}

void TimelineView::updateScrollBars() {
    const int content = yOf(static_cast<int>(timeline_.rows.size())) + verticalScrollBar()->value();
    verticalScrollBar()->setRange(0, std::max(0, content - viewport()->height()));
    verticalScrollBar()->setPageStep(viewport()->height() - headerHeight());
    verticalScrollBar()->setSingleStep(2 * textHeight());
    horizontalScrollBar()->setRange(0, qRound(axisWidth() * (1 - 1 / zoom_)));
    horizontalScrollBar()->setPageStep(viewport()->width() - labelWidth());
    horizontalScrollBar()->setSingleStep(2 * textHeight());
    viewport()->update();
}

void TimelineView::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(viewport());
    const QRect all = viewport()->rect();
    painter.fillRect(all, palette().base());
    if (timeline_.rows.empty()) {
        painter.setPen(faded(palette().text().color(), 160));
        painter.drawText(all, Qt::AlignCenter | Qt::TextWordWrap, timeline_.hint);
        return;
    }
    for (int row = rowAt(headerHeight()); row < std::ssize(timeline_.rows) && yOf(row) < all.bottom(); ++row) {
        paintRow(painter, row);
    }
    paintHeader(painter);
}

void TimelineView::paintRow(QPainter& painter, int row) const {
    const QRect band(0, yOf(row), viewport()->width(), yOf(row + 1) - yOf(row));
    const QBrush background = row % 2 == 0 ? palette().base() : palette().alternateBase();
    const QColor ink = palette().text().color();
    painter.fillRect(band, background);
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    QFont small = font();
    small.setPointSizeF(small.pointSizeF() * 0.85);
    painter.setFont(small);
    std::vector<double> labelledUpTo(timeline_.rows[row].lanes, labelWidth());
    for (const Timeline::Item& item : timeline_.rows[row].items) {
        const QRectF rect = rectOf(item, row);
        if (rect.right() < labelWidth() || rect.left() > band.right()) {
            continue;
        }
        paintShape(painter, timeline_.styles[item.style], rect);
        if (item.entity == selection_) {
            painter.setPen(QPen(ink, 1.5));
            painter.setBrush(Qt::NoBrush);
            painter.drawRect(rect.adjusted(-1, -1, 1, 1));
        }
        // A label that would overlap the one before it is left out until the user zooms in.
        const double width = item.label.isEmpty() ? 0 : painter.fontMetrics().horizontalAdvance(item.label);
        if (const double left = std::min(rect.left(), band.right() - width);
            width > 0 && left >= labelledUpTo[item.lane]) {
            painter.setPen(ink);
            painter.drawText(QPointF(left, rect.top() - 3), item.label);
            labelledUpTo[item.lane] = left + width + margin;
        }
    }
    painter.restore();
    const QRect labelBand(0, band.top(), labelWidth(), band.height());
    painter.fillRect(labelBand, background);
    painter.setPen(ink);
    painter.drawText(labelBand.adjusted(margin, 0, 0, 0), Qt::AlignVCenter,
                     fontMetrics().elidedText(timeline_.rows[row].label, Qt::ElideRight, labelWidth() - margin));
}

void TimelineView::paintHeader(QPainter& painter) const {
    const QColor ink = palette().text().color();
    const int baseline = headerHeight() - 6;
    painter.fillRect(0, 0, viewport()->width(), headerHeight(), palette().window());
    painter.setPen(ink);
    painter.drawText(margin, baseline, timeline_.unit);
    const double distance = tickDistance();
    for (int tick = 0; tick * distance <= timeline_.length; ++tick) {
        if (const int x = qRound(xOf(tick * distance)); x >= labelWidth() && x <= viewport()->width()) {
            const QString label = QString::number(tick * distance);
            const int width = fontMetrics().horizontalAdvance(label);
            painter.fillRect(x, headerHeight() - 3, 1, viewport()->height(), faded(ink, 24));
            painter.drawText(std::min(x - width / 2, viewport()->width() - width), baseline, label);
        }
    }
    painter.setRenderHint(QPainter::Antialiasing);
    const double middle = 0.85 * textHeight();
    double x = margin;
    for (const Timeline::Style& style : timeline_.styles) {
        const double sample = style.shape == Timeline::Shape::Mark ? barHeight : 2 * barHeight;
        paintShape(painter, style, {x, middle - barHeight / 2, sample, barHeight});
        painter.setPen(ink);
        painter.drawText(QPointF(x + sample + 5, middle + fontMetrics().capHeight() / 2.0), style.label);
        x += sample + fontMetrics().horizontalAdvance(style.label) + 2 * margin;
    }
}

void TimelineView::resizeEvent(QResizeEvent* /*event*/) {
    updateScrollBars();
}

void TimelineView::wheelEvent(QWheelEvent* event) {
    if (event->modifiers().testFlag(Qt::ControlModifier)) {
        zoomBy(std::pow(1.25, event->angleDelta().y() / 120.0), event->position().x());
    } else {
        QAbstractScrollArea::wheelEvent(event);
    }
}

void TimelineView::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Escape) {
        selection_ = {};
        viewport()->update();
    } else {
        QAbstractScrollArea::keyPressEvent(event);
    }
}

void TimelineView::mousePressEvent(QMouseEvent* event) {
    lastDragPoint_ = event->pos();
    const Timeline::Item* item = itemAt(event->pos());
    selection_ = item != nullptr ? item->entity : EntityRef{};
    viewport()->update();
}

void TimelineView::mouseMoveEvent(QMouseEvent* event) {
    const QPoint moved = event->pos() - lastDragPoint_;
    lastDragPoint_ = event->pos();
    if (event->buttons() != Qt::NoButton) {
        horizontalScrollBar()->setValue(horizontalScrollBar()->value() - moved.x());
        verticalScrollBar()->setValue(verticalScrollBar()->value() - moved.y());
    }
}

bool TimelineView::viewportEvent(QEvent* event) {
    if (event->type() != QEvent::ToolTip) {
        return QAbstractScrollArea::viewportEvent(event);
    }
    const auto* help = static_cast<QHelpEvent*>(event);
    QString text;
    if (const Timeline::Item* item = itemAt(help->pos())) {
        text = timeline_.describe(*item);
    } else if (const int row = rowAt(help->y()); help->x() < labelWidth() && row < std::ssize(timeline_.rows)) {
        text = timeline_.rows[row].label;
    }
    QToolTip::showText(help->globalPos(), text.isEmpty() ? text : "<p style='white-space:pre'>" + text.toHtmlEscaped(),
                       viewport());
    return true;
}

} // namespace swy::ui
