#pragma once

#include <QApplication>
#include <QPointer>

namespace swy::ui {

class MainWindow;

/// Ends an exception at the event that caused it, so that a fault of ours costs one action and not the open documents.
class GuardedApplication final : public QApplication {
public:
    using QApplication::QApplication;

    /// While `window` lives, it is told of each fault. Without one, exceptions pass, as commands and tests need.
    void reportFaultsTo(MainWindow& window);

    bool notify(QObject* receiver, QEvent* event) override;

private:
    QPointer<QWidget> window_;
};

} // namespace swy::ui
