#include "ui/shell/problems_list.h"

#include "ui/shell/session.h"
#include "ui/shell/wording.h"

#include <QHeaderView>
#include <QStyle>

namespace swy::ui {

ProblemsList::ProblemsList(Session& session) : session_(session) {
    setObjectName("problems");
    setHeaderLabels({tr("Problem"), tr("Where")});
    setRootIsDecorated(false);
    header()->setStretchLastSection(false);
    header()->setSectionResizeMode(0, QHeaderView::Stretch);
    header()->resizeSection(1, 20 * fontMetrics().height());
    connect(this, &QTreeWidget::currentItemChanged, this, [this](QTreeWidgetItem* item) {
        if (item != nullptr) {
            emit session_.entityRequested(shown_.at(indexOfTopLevelItem(item)).place.entity);
        }
    });
    connect(&session, &Session::shownPlanChanged, this, &ProblemsList::refresh);
}

void ProblemsList::refresh() {
    Diagnostics problems = session_.problems();
    if (problems == shown_) {
        return;
    }
    clear();
    shown_ = std::move(problems);
    const std::array icons{style()->standardIcon(QStyle::SP_MessageBoxInformation),
                           style()->standardIcon(QStyle::SP_MessageBoxWarning),
                           style()->standardIcon(QStyle::SP_MessageBoxCritical)};
    QList<QTreeWidgetItem*> items;
    for (const Diagnostic& problem : shown_) {
        Place place = problem.place;
        place.file.clear();
        items.append(new QTreeWidgetItem({Wording::of(problem.message), QString::fromStdString(place.describe())}));
        items.back()->setIcon(0, icons.at(static_cast<std::size_t>(problem.severity)));
    }
    addTopLevelItems(items);
    emit countChanged(topLevelItemCount());
}

} // namespace swy::ui
