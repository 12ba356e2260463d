#pragma once

#include "ui/document/session.h"
#include "ui/editors/canvas/canvas.h"

namespace swy::ui {

/// A drag that shows the changed scenario as it goes, and changes the session's only at the end.
class ScenarioDrag final : public Drag {
public:
    ScenarioDrag(Session& session, Canvas& canvas, QString what, std::function<Value(QPointF)> scenarioAt,
                 std::function<ScenePointer(const Value&)> sceneOf)
        : session_(session), canvas_(canvas), what_(std::move(what)), scenarioAt_(std::move(scenarioAt)),
          sceneOf_(std::move(sceneOf)), changed_(session.scenario()) {}

    void moveTo(QPointF point) override {
        changed_ = scenarioAt_(point);
        canvas_.setScene(sceneOf_(changed_));
    }

    void finish() override { session_.setScenario(what_, changed_); }
    void cancel() override { canvas_.setScene(sceneOf_(session_.scenario())); }

private:
    Session& session_;
    Canvas& canvas_;
    QString what_;
    std::function<Value(QPointF)> scenarioAt_;
    std::function<ScenePointer(const Value&)> sceneOf_;
    Value changed_;
};

} // namespace swy::ui
