#pragma once

#include <QTreeWidget>

namespace swy::ui {

class Session;

/// The document's plans: select one to show it, rename it, or delete it.
class PlansList final : public QTreeWidget {
    Q_OBJECT

public:
    explicit PlansList(Session& session);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    void refresh();
    void rename(const QTreeWidgetItem* item);
    void removeCurrent();

    Session& session_;
};

} // namespace swy::ui
