#pragma once

#include <QWidget>

class QButtonGroup;
class QCheckBox;
class QComboBox;
class QLabel;
class QPushButton;
class QStackedWidget;

namespace swy::ui {

class FieldForm;
class Session;

/// Starts and stops solves.
class SolvePanel final : public QWidget {
    Q_OBJECT

public:
    explicit SolvePanel(Session& session);

    void startSolve();

private:
    QWidget* createAdvanced();
    void showState();

    Session& session_;
    QButtonGroup* efforts_;
    QCheckBox* fromShownPlan_;
    QComboBox* method_;
    FieldForm* commonOptions_;
    QStackedWidget* methodOptions_;
    QPushButton* button_;
    QLabel* status_;
};

} // namespace swy::ui
