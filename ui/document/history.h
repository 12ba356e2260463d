#pragma once

#include "engine/core/document.h"

#include <QUndoCommand>
#include <functional>

namespace swy::ui {

/// All that undo restores. Values are shared, so a copy is cheap.
struct Snapshot {
    Document document;
    int selectedPlan = -1;
};

/// One step of the history: the state before and after. The steps of one gesture, such as a drag, merge.
class Step final : public QUndoCommand {
public:
    static constexpr int noGesture = -1;

    Step(const QString& text, Snapshot before, Snapshot after, int gesture,
         std::function<void(const Snapshot&)> restore)
        : QUndoCommand(text), before_(std::move(before)), after_(std::move(after)), gesture_(gesture),
          restore_(std::move(restore)) {}

    void undo() override { restore_(before_); }
    void redo() override { restore_(after_); }
    [[nodiscard]] int id() const override { return gesture_; }

    bool mergeWith(const QUndoCommand* later) override {
        after_ = static_cast<const Step*>(later)->after_;
        return true;
    }

private:
    Snapshot before_;
    Snapshot after_;
    int gesture_;
    std::function<void(const Snapshot&)> restore_;
};

} // namespace swy::ui
