#pragma once

#include <QEvent>
#include <QWidget>
#include <functional>

namespace swy::ui {

/// Runs a widget's refresh at once while it is visible, and else when it is next shown.
class LazyRefresh final : public QObject {
public:
    LazyRefresh(QWidget& widget, std::function<void()> refresh) : widget_(widget), refresh_(std::move(refresh)) {
        widget.installEventFilter(this);
    }

    void request() {
        isDue_ = true;
        if (widget_.isVisible()) {
            catchUp();
        }
    }

    void catchUp() {
        if (std::exchange(isDue_, false)) {
            refresh_();
        }
    }

private:
    bool eventFilter(QObject* /*watched*/, QEvent* event) override {
        if (event->type() == QEvent::Show) {
            catchUp();
        }
        return false;
    }

    QWidget& widget_;
    std::function<void()> refresh_;
    bool isDue_ = true;
};

} // namespace swy::ui
