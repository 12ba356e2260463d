#include "ui/window/guarded_application.h"

#include "ui/window/main_window.h"

#include <QThread>

namespace swy::ui {

void GuardedApplication::reportFaultsTo(MainWindow& window) {
    window_ = &window;
}

bool GuardedApplication::notify(QObject* receiver, QEvent* event) {
    try {
        return QApplication::notify(receiver, event);
    } catch (const std::exception& fault) {
        auto* window = QThread::currentThread() == thread() ? qobject_cast<MainWindow*>(window_) : nullptr;
        if (window == nullptr) {
            throw;
        }
        window->surviveFault(QString::fromUtf8(fault.what()));
        return true;
    }
}

} // namespace swy::ui
