#pragma once

#include <QWidget>

class QCheckBox;
class QComboBox;
class QLabel;
class QPushButton;

namespace swy::ui {

class OptionForm;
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
    QComboBox* effort_;
    QCheckBox* fromShownPlan_;
    QComboBox* method_;
    OptionForm* commonOptions_;
    std::vector<OptionForm*> methodOptions_;
    QPushButton* button_;
    QLabel* status_;
};

} // namespace swy::ui
