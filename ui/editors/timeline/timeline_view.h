#pragma once

#include "ui/editors/timeline/timeline.h"

#include <QAbstractScrollArea>

namespace swy::ui {

/// Draws the visible part of a Timeline. Drag to pan, Ctrl+wheel or + and - to zoom, 0 to fit, click to select.
class TimelineView final : public QAbstractScrollArea {
    Q_OBJECT

public:
    TimelineView();

    /// Keeps zoom and position, so that a plan can be watched as it improves.
    void setTimeline(Timeline timeline);
    [[nodiscard]] const Timeline& timeline() const { return timeline_; }

    /// Selects the items of `entity` and scrolls to the first.
    void reveal(const EntityRef& entity);
    [[nodiscard]] const EntityRef& selection() const { return selection_; }

    /// In the viewport's coordinates.
    [[nodiscard]] QRectF rectOf(const Timeline::Item& item, int row) const;
    [[nodiscard]] QSize sizeHint() const override;

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    bool viewportEvent(QEvent* event) override;

private:
    [[nodiscard]] int textHeight() const { return fontMetrics().height(); }
    [[nodiscard]] int laneHeight() const;
    [[nodiscard]] int headerHeight() const { return 3 * textHeight() + 4; }
    [[nodiscard]] int labelWidth() const { return 8 * textHeight(); }
    [[nodiscard]] double axisWidth() const;
    [[nodiscard]] double xOf(double time) const;
    [[nodiscard]] int yOf(int row) const;
    [[nodiscard]] int rowAt(int y) const;
    [[nodiscard]] double tickDistance() const;
    [[nodiscard]] const Timeline::Item* itemAt(QPoint point) const;

    void zoomBy(double factor, double aroundX);
    void updateScrollBars();
    void paintRow(QPainter& painter, int row) const;
    void paintHeader(QPainter& painter) const;

    Timeline timeline_;
    /// For each row, and once more for the end.
    std::vector<int> lanesBefore_{0};
    bool hasItemLabels_ = false;
    double zoom_ = 1;
    EntityRef selection_;
    QPoint lastDragPoint_;
};

} // namespace swy::ui
