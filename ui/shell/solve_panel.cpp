#include "ui/shell/solve_panel.h"

#include "ui/shell/field_form.h"
#include "ui/shell/session.h"
#include "ui/shell/solve_job.h"
#include "ui/shell/wording.h"

#include <QButtonGroup>
#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QLabel>
#include <QPushButton>
#include <QRadioButton>
#include <QStackedWidget>
#include <QToolButton>

namespace swy::ui {
namespace {

constexpr std::array<double, 3> secondsOfEffort{5, 60, std::numeric_limits<double>::infinity()};

} // namespace

SolvePanel::SolvePanel(Session& session)
    : session_(session), efforts_(new QButtonGroup(this)),
      fromShownPlan_(new QCheckBox(tr("Start from the shown plan"))), method_(new QComboBox),
      commonOptions_(new FieldForm(commonOptionFields())), methodOptions_(new QStackedWidget), button_(new QPushButton),
      status_(new QLabel) {
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    button_->setObjectName("solve");
    button_->setMinimumHeight(2 * fontMetrics().height() + 6);
    layout->addWidget(button_);
    status_->setObjectName("solveStatus");
    status_->setWordWrap(true);
    status_->setTextFormat(Qt::PlainText);
    layout->addWidget(status_);

    const QStringList labels{tr("Quick (%1 s)").arg(secondsOfEffort[0]), tr("Thorough (%1 s)").arg(secondsOfEffort[1]),
                             tr("Until stopped")};
    for (int effort = 0; effort < labels.size(); ++effort) {
        auto* choice = new QRadioButton(labels[effort]);
        choice->setChecked(effort == 0);
        efforts_->addButton(choice, effort);
        layout->addWidget(choice);
    }
    fromShownPlan_->setChecked(true);
    layout->addWidget(fromShownPlan_);

    QWidget* advanced = createAdvanced();
    auto* unfold = new QToolButton;
    unfold->setText(tr("Advanced"));
    unfold->setCheckable(true);
    unfold->setAutoRaise(true);
    unfold->setArrowType(Qt::RightArrow);
    unfold->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    connect(unfold, &QToolButton::toggled, this, [unfold, advanced](bool isOpen) {
        unfold->setArrowType(isOpen ? Qt::DownArrow : Qt::RightArrow);
        advanced->setVisible(isOpen);
    });
    layout->addWidget(unfold);
    layout->addWidget(advanced);
    advanced->hide();

    connect(button_, &QPushButton::clicked, this, [this] { session_.isSolving() ? session_.stop() : startSolve(); });
    connect(&session, &Session::solveStarted, this, &SolvePanel::showState);
    connect(&session, &Session::solveFinished, this, &SolvePanel::showState);
    connect(&session, &Session::solveProgressed, this, [this](const Plan& plan) {
        status_->setText(tr("Solving for %1 s…").arg(static_cast<int>(plan.seconds)));
    });
    showState();
}

QWidget* SolvePanel::createAdvanced() {
    auto* advanced = new QWidget;
    auto* form = new QFormLayout(advanced);
    form->setContentsMargins({});
    method_->setObjectName("method");
    for (const MethodInfo& method : session_.kind().methods) {
        method_->addItem(QString::fromStdString(method.name));
        method_->setItemData(method_->count() - 1, Wording::of(method.summary), Qt::ToolTipRole);
        methodOptions_->addWidget(new FieldForm(method.options));
    }
    connect(method_, &QComboBox::currentIndexChanged, methodOptions_, &QStackedWidget::setCurrentIndex);
    form->addRow(tr("Method"), method_);
    form->addRow(commonOptions_);
    form->addRow(methodOptions_);
    return advanced;
}

void SolvePanel::startSolve() {
    try {
        Value common = commonOptions_->values();
        if (common.find("time-limit") == nullptr) {
            common = common.with("time-limit", secondsOfEffort.at(efforts_->checkedId()));
        }
        const Value ofMethod = qobject_cast<FieldForm*>(methodOptions_->currentWidget())->values();
        const Plan* shown = fromShownPlan_->isChecked() ? session_.shownPlan() : nullptr;
        session_.solve({method_->currentText().toStdString(), readSolveOptions(common, ofMethod),
                        shown != nullptr ? shown->solution : Value()});
    } catch (const InputError& refusal) {
        const Diagnostic& first = refusal.diagnostics().front();
        status_->setText(
            tr("Advanced, %1: %2").arg(QString::fromStdString(first.place.field), Wording::of(first.message)));
    }
}

void SolvePanel::showState() {
    const bool isSolving = session_.isSolving();
    const bool isValid = session_.opened().problem != nullptr;
    button_->setText(isSolving ? tr("Stop") : tr("Solve"));
    button_->setIcon(QIcon(isSolving ? ":/icons/stop.svg" : ":/icons/solve.svg"));
    button_->setEnabled(isValid);
    const QString idle = isValid ? tr("Ready.") : tr("Mend the errors under Problems first.");
    status_->setText(isSolving ? tr("Solving…") : idle);
}

} // namespace swy::ui
