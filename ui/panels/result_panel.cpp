#include "ui/panels/result_panel.h"

#include "ui/document/session.h"
#include "ui/reading/wording.h"

#include <QFormLayout>
#include <QLabel>

namespace swy::ui {

ResultPanel::ResultPanel(const Session& session)
    : session_(session), headline_(new QLabel), assurance_(new QLabel), figures_(new QFormLayout) {
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    QFont large = font();
    large.setPointSizeF(large.pointSizeF() * 1.2);
    large.setBold(true);
    headline_->setFont(large);
    headline_->setObjectName("headline");
    for (QLabel* label : {headline_, assurance_}) {
        label->setWordWrap(true);
        label->setTextInteractionFlags(Qt::TextSelectableByMouse);
        layout->addWidget(label);
    }
    layout->setSpacing(2);
    figures_->setVerticalSpacing(1);
    layout->addLayout(figures_);
    connect(&session, &Session::shownPlanChanged, this, &ResultPanel::refresh);
    refresh();
}

void ResultPanel::refresh() {
    const Plan* plan = session_.shownPlan();
    headline_->setText(plan != nullptr ? Wording::headline(*plan, session_.opened().objectiveLabel())
                                       : tr("No plan yet"));
    assurance_->setText(plan != nullptr ? Wording::assurance(*plan) : QString());
    while (figures_->rowCount() > 0) {
        figures_->removeRow(0);
    }
    if (plan != nullptr && plan->objective && !plan->solution.isNull()) {
        std::vector<Figure> figures = session_.opened().problem->summarise(plan->solution);
        if (!plan->isUsable()) {
            figures.insert(figures.begin(), {session_.opened().objectiveLabel(), *plan->objective});
        }
        for (const Figure& figure : figures) {
            auto* value = new QLabel(Wording::of(figure.value));
            value->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
            auto* label = new QLabel(Wording::of(figure.label));
            label->setTextFormat(Qt::PlainText);
            figures_->addRow(label, value);
        }
    }
}

} // namespace swy::ui
