#pragma once

#include "ui/document/kind_ui.h"

#include <QWidget>

class QTabWidget;

namespace swy::ui {

class DocumentActions;
class EntityTree;
class Inspector;
class SolvePanel;
class TablePanel;

/// One tab of the window: the kind's views with the panels around them.
class DocumentPage final : public QWidget {
    Q_OBJECT

public:
    /// The page takes over `session`.
    explicit DocumentPage(std::unique_ptr<Session> session);
    ~DocumentPage() override;

    [[nodiscard]] Session& session() const { return *session_; }
    [[nodiscard]] const DocumentActions& documentActions() const { return *actions_; }
    /// The one that has the focus, else the one on the left.
    [[nodiscard]] View& currentView() const;

    void showView(int index);
    [[nodiscard]] bool isSplit() const;
    void setSplit(bool isSplit);
    void startSolve();
    void startSearch();

private:
    QTabWidget* createPane(int firstView);
    QWidget* createLeft();
    QWidget* createRight();
    QWidget* createBottom();
    void showTable(const std::string& list, const std::vector<EntityRef>& owners);

    std::unique_ptr<Session> session_;
    DocumentActions* actions_;
    SolvePanel* solvePanel_;
    Inspector* inspector_;
    EntityTree* entities_;
    TablePanel* table_;
    QTabWidget* bottom_;
    /// Left and right.
    std::array<QTabWidget*, 2> panes_{};
};

} // namespace swy::ui
