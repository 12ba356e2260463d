#include "ui/shell/result_panel.h"

#include "ui/shell/session.h"
#include "ui/shell/wording.h"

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
    layout->addLayout(figures_);
    connect(&session, &Session::shownPlanChanged, this, &ResultPanel::refresh);
    refresh();
}

void ResultPanel::refresh() {
    const Plan* plan = session_.shownPlan();
    headline_->setText(plan != nullptr ? Wording::headline(*plan, session_.kind()) : tr("No plan yet"));
    assurance_->setText(plan != nullptr ? Wording::assurance(*plan) : QString());
    while (figures_->rowCount() > 0) {
        figures_->removeRow(0);
    }
    if (plan != nullptr && plan->objective && !plan->solution.isNull()) {
        for (const Figure& figure : session_.opened().problem->summarise(plan->solution)) {
            auto* value = new QLabel(Wording::of(figure.value));
            value->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
            figures_->addRow(Wording::of(figure.label), value);
        }
    }
}

} // namespace swy::ui
