#pragma once

#include <QWidget>

class QFormLayout;
class QLabel;

namespace swy::ui {

class Session;

/// The shown plan in words and key figures.
class ResultPanel final : public QWidget {
    Q_OBJECT

public:
    explicit ResultPanel(const Session& session);

private:
    void refresh();

    const Session& session_;
    QLabel* headline_;
    QLabel* assurance_;
    QFormLayout* figures_;
};

} // namespace swy::ui
