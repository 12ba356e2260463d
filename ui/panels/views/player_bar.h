#pragma once

#include <QTimer>
#include <QWidget>
#include <functional>

class QLabel;
class QSlider;

namespace swy::ui {

class Session;

/// Steps and plays through a plan by moving the session's playhead.
class PlayerBar final : public QWidget {
    Q_OBJECT

public:
    struct Style {
        /// For step 0.
        QString atStart;
        /// With %1 for the step and %2 for the last.
        QString position{};
        /// The button that goes to the next notable step.
        QString skip;
        std::chrono::milliseconds pause;
        /// In place of `position`.
        std::function<QString(int)> nameOf{};
    };

    /// Its keys work within `view`.
    PlayerBar(Session& session, QWidget& view, Style style);

    /// The playhead runs from 0 to `last`. `notable` are the rising steps at which something is worth seeing.
    void setSteps(int last, std::vector<int> notable);

protected:
    void hideEvent(QHideEvent* event) override;

private:
    void setPlaying(bool isPlaying);
    void showPlayhead();

    Session& session_;
    Style style_;
    QSlider* slider_;
    QLabel* position_;
    QAction* play_ = nullptr;
    QAction* skip_ = nullptr;
    std::vector<int> notable_;
    QTimer timer_;
};

} // namespace swy::ui
