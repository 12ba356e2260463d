#include "ui/editors/canvas/hint_scene.h"

#include <QPainter>

namespace swy::ui {
namespace {

class HintScene final : public PassiveScene {
public:
    explicit HintScene(QString hint) : hint_(std::move(hint)) {}

    [[nodiscard]] Scaling scaling() const override { return Scaling::Uniform; }
    [[nodiscard]] QRectF bounds() const override { return {0, 0, 520, 120}; }

    void paint(QPainter& painter, const Viewport& viewport, const Look& look) const override {
        painter.setFont(sceneFont(14));
        painter.setPen(look.shade(0.65));
        painter.drawText(viewport.surface().adjusted(30, 0, -30, 0), Qt::AlignCenter | Qt::TextWordWrap, hint_);
    }

    [[nodiscard]] QString describe(const Hit& /*hit*/) const override { return hint_; }

private:
    QString hint_;
};

} // namespace

ScenePointer hintScene(const QString& hint) {
    return std::make_shared<HintScene>(hint);
}

} // namespace swy::ui
