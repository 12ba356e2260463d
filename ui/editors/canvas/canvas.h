#pragma once

#include "ui/editors/canvas/tool.h"

#include <QAbstractScrollArea>

namespace swy::ui {

/// Shows a Scene above its legend. It zooms and pans by itself, and leaves the left mouse button to a Tool.
class Canvas final : public QAbstractScrollArea {
    Q_OBJECT

public:
    Canvas();

    /// Keeps zoom and position, so that a plan can be watched as it improves.
    void setScene(ScenePointer scene);
    [[nodiscard]] const ScenePointer& scene() const { return scene_; }
    [[nodiscard]] const Viewport& view() const { return view_; }
    [[nodiscard]] const Look& look() const { return look_; }

    void setSelected(std::set<EntityRef> entities);
    void setFaulty(std::set<EntityRef> entities);
    /// `tool` must outlive the canvas or be replaced.
    void setTool(Tool& tool);
    void cancelTool();

    void fit();
    void zoomBy(double factor, std::optional<QPointF> around = {});
    void panBy(QPointF pixels);
    /// Brings those of `entities` that the scene has into sight.
    void reveal(const std::vector<EntityRef>& entities);

signals:
    void selectionRequested(const std::vector<swy::EntityRef>& entities);
    /// With any button and tool.
    void pressed(const swy::ui::Hit& hit);
    /// The left button was released where it was pressed.
    void clicked(const swy::ui::Hit& hit);
    void doubleClicked(const swy::ui::Hit& hit);
    /// A double click or Enter on the selection.
    void activated();
    /// Escape with nothing under way.
    void escaped();

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    bool viewportEvent(QEvent* event) override;
    void scrollContentsBy(int dx, int dy) override;

private:
    [[nodiscard]] QSizeF sceneSurface() const;
    [[nodiscard]] QRectF room() const { return view_.surface().marginsRemoved(scene_->frame()); }
    [[nodiscard]] Pointer pointerOf(const QMouseEvent& event) const;
    /// Holds a bounded scene within the surface, and updates the scroll bars.
    void settle();

    ScenePointer scene_;
    Viewport view_;
    Look look_;
    Tool* tool_ = nullptr;
    /// Until the user zooms, pans or draws, the view follows the scene's size and the window's.
    bool isFitted_ = true;
    bool isSettling_ = false;
    std::optional<QPointF> lastPanPoint_;
    QPointF pressPoint_;
};

} // namespace swy::ui
