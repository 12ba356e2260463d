#pragma once

#include "ui/document/session.h"
#include "ui/editors/canvas/tool.h"

namespace swy::ui {

/// A drag that changes the shown plan as it goes, so that cost and broken rules follow. It is one undo step, or none if
/// it ends where it began.
class PlanDrag final : public Drag {
public:
    /// `solutionAt` gives null for a point that means no change.
    PlanDrag(
        Session& session, QString what, std::function<Value(QPointF)> solutionAt, std::function<void()> onEnd = [] {})
        : session_(session), what_(std::move(what)), solutionAt_(std::move(solutionAt)), onEnd_(std::move(onEnd)),
          original_(session.shownPlan()->solution) {
        session.beginGesture();
    }

    void moveTo(QPointF point) override {
        const Value solution = solutionAt_(point);
        hasChanged_ = !solution.isNull();
        session_.editPlan(what_, hasChanged_ ? solution : original_);
    }

    void finish() override { end(hasChanged_); }
    void cancel() override { end(false); }

private:
    void end(bool keepsChanges) {
        session_.endGesture(keepsChanges);
        onEnd_();
    }

    Session& session_;
    QString what_;
    std::function<Value(QPointF)> solutionAt_;
    std::function<void()> onEnd_;
    Value original_;
    bool hasChanged_ = false;
};

} // namespace swy::ui
