#include "ui/shell/document_page.h"

#include "ui/charts/progress_plot.h"
#include "ui/shell/plans_list.h"
#include "ui/shell/problems_list.h"
#include "ui/shell/result_panel.h"
#include "ui/shell/session.h"
#include "ui/shell/solve_panel.h"
#include "ui/shell/wording.h"

#include <QFormLayout>
#include <QGroupBox>
#include <QLabel>
#include <QScrollArea>
#include <QSettings>
#include <QSplitter>
#include <QTabWidget>

namespace swy::ui {
namespace {

/// Extra space goes to the part `stretching`. Sizes that the user drags are remembered under `key`.
QSplitter* split(Qt::Orientation orientation, const QString& key, const QList<QWidget*>& parts, const QList<int>& sizes,
                 int stretching) {
    auto* splitter = new QSplitter(orientation);
    for (QWidget* part : parts) {
        splitter->addWidget(part);
    }
    splitter->setStretchFactor(stretching, 1);
    splitter->setChildrenCollapsible(false);
    splitter->setSizes(sizes);
    splitter->restoreState(QSettings().value(key).toByteArray());
    QObject::connect(splitter, &QSplitter::splitterMoved, splitter,
                     [splitter, key] { QSettings().setValue(key, splitter->saveState()); });
    return splitter;
}

QGroupBox* framed(const QString& title, QWidget* content) {
    auto* box = new QGroupBox(title);
    (new QVBoxLayout(box))->addWidget(content);
    return box;
}

} // namespace

DocumentPage::DocumentPage(std::unique_ptr<Session> session, const KindUi& kindUi)
    : session_(std::move(session)), kindUi_(kindUi), views_(new QTabWidget), solvePanel_(new SolvePanel(*session_)) {
    views_->setTabBarAutoHide(true);
    views_->setDocumentMode(true);
    for (const ViewInfo& view : kindUi.views) {
        views_->addTab(view.create(*session_), view.label);
    }
    const int line = fontMetrics().height();
    QSplitter* centre = split(Qt::Vertical, "layout/centre", {views_, createBottom()}, {20 * line, 14 * line}, 0);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(split(Qt::Horizontal, "layout/page", {createLeft(), centre, createRight()},
                            {14 * line, 30 * line, 21 * line}, 1));
}

DocumentPage::~DocumentPage() {
    // The panels refer to the session, so they go first.
    delete layout()->itemAt(0)->widget();
}

const ViewInfo& DocumentPage::currentView() const {
    return kindUi_.views.at(views_->currentIndex());
}

void DocumentPage::startSolve() {
    solvePanel_->startSolve();
}

QWidget* DocumentPage::createLeft() {
    auto* facts = new QGroupBox(Wording::of(session_->kind().label));
    auto* form = new QFormLayout(facts);
    const RecordReader scenario(session_->document().scenario, session_->kind().scenarioFields);
    for (const Field& field : session_->kind().scenarioFields) {
        const Value& value = scenario.value(field.name);
        const double number = value.isList() ? static_cast<double>(value.list().size()) : value.number();
        auto* label = new QLabel(value.isText() ? QString::fromStdString(value.text()) : Wording::of(number));
        label->setTextFormat(Qt::PlainText);
        label->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
        label->setToolTip(Wording::of(field.help));
        form->addRow(Wording::of(field.label), label);
    }
    auto* left = new QWidget;
    auto* layout = new QVBoxLayout(left);
    layout->addWidget(facts);
    layout->addWidget(new PlansList(*session_));
    return left;
}

QWidget* DocumentPage::createRight() {
    auto* right = new QWidget;
    auto* layout = new QVBoxLayout(right);
    layout->addWidget(framed(tr("Solve"), solvePanel_));
    layout->addWidget(framed(tr("Result"), new ResultPanel(*session_)));
    layout->addStretch();
    auto* scroller = new QScrollArea;
    scroller->setFrameShape(QFrame::NoFrame);
    scroller->setWidgetResizable(true);
    scroller->setWidget(right);
    return scroller;
}

QWidget* DocumentPage::createBottom() {
    auto* tabs = new QTabWidget;
    auto* plot = new ProgressPlot(Wording::of(session_->kind().objectiveLabel));
    auto* problems = new ProblemsList(*session_);
    tabs->setDocumentMode(true);
    tabs->addTab(plot, tr("Progress"));
    tabs->addTab(problems, tr("Problems"));
    connect(session_.get(), &Session::solveStarted, plot, [tabs, plot] {
        plot->clear();
        tabs->setCurrentWidget(plot);
    });
    connect(session_.get(), &Session::solveProgressed, plot,
            [plot](const Plan& plan) { plot->addSample(plan.seconds, plan.objective, plan.bound); });
    connect(problems, &ProblemsList::countChanged, tabs, [tabs, problems](int count) {
        tabs->setTabText(tabs->indexOf(problems), count > 0 ? tr("Problems (%1)").arg(count) : tr("Problems"));
        if (count > 0) {
            tabs->setCurrentWidget(problems);
        }
    });
    problems->refresh();
    return tabs;
}

} // namespace swy::ui
