#pragma once

#include "ui/document/session.h"
#include "ui/window/guarded_application.h"

#include <QTemporaryDir>

namespace swy::ui {

[[nodiscard]] std::unique_ptr<GuardedApplication> createApplication();

/// Lets a command draw without a display, for as long as it lives.
class OffscreenApplication {
public:
    OffscreenApplication();

private:
    QTemporaryDir runtimeFolder_;
    std::unique_ptr<QApplication> application_;
};

/// `plan` is one of the document's; without it, the best is shown.
[[nodiscard]] std::unique_ptr<Session> sessionShowing(const OpenedDocument& opened, const Plan* plan);

} // namespace swy::ui
