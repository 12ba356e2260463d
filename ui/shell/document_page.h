#pragma once

#include "ui/shell/kind_ui.h"

#include <QWidget>

class QTabWidget;

namespace swy::ui {

class SolvePanel;

/// One tab of the window: the kind's views with the panels around them.
class DocumentPage final : public QWidget {
    Q_OBJECT

public:
    /// The page takes over `session`.
    DocumentPage(std::unique_ptr<Session> session, const KindUi& kindUi);
    ~DocumentPage() override;

    [[nodiscard]] Session& session() const { return *session_; }
    [[nodiscard]] const ViewInfo& currentView() const;
    void startSolve();

private:
    QWidget* createLeft();
    QWidget* createRight();
    QWidget* createBottom();

    std::unique_ptr<Session> session_;
    const KindUi& kindUi_;
    QTabWidget* views_;
    SolvePanel* solvePanel_;
};

} // namespace swy::ui
