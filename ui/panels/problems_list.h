#pragma once

#include "engine/core/diagnostic.h"

#include <QTreeWidget>

namespace swy::ui {

class Session;

/// Errors, warnings and clashing requirements. Selecting one shows its entities; a remedy has a button.
class ProblemsList final : public QTreeWidget {
    Q_OBJECT

public:
    explicit ProblemsList(Session& session);

    void refresh();

signals:
    void countChanged(int count);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    void addProblem(int index);
    void reveal(QTreeWidgetItem* item);

    Session& session_;
    Diagnostics shown_;
};

} // namespace swy::ui
