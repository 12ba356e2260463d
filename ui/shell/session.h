#pragma once

#include "engine/exchange.h"
#include "ui/shell/recovery.h"

#include <QObject>

namespace swy::ui {

class SolveJob;
struct SolveRequest;

/// One open document with its running solve and the plan that is shown. All panels and views follow it.
class Session final : public QObject {
    Q_OBJECT

public:
    /// `path` is where Save writes; empty for an example or an import.
    Session(OpenedDocument opened, QString path);
    ~Session() override;

    [[nodiscard]] const OpenedDocument& opened() const { return opened_; }
    [[nodiscard]] const Document& document() const { return opened_.document; }
    [[nodiscard]] const Kind& kind() const { return *opened_.kind; }
    [[nodiscard]] const QString& path() const { return path_; }
    [[nodiscard]] QString title() const;
    [[nodiscard]] bool isModified() const { return isModified_; }

    /// The best plan of the running solve, else the selected one; null without either.
    [[nodiscard]] const Plan* shownPlan() const;
    /// -1 for none.
    [[nodiscard]] int selectedPlan() const { return selectedPlan_; }
    void selectPlan(int index);
    void renamePlan(int index, const QString& name);
    void removePlan(int index);
    /// Throws InputError.
    void importPlan(const SourceFile& file);

    /// On the scenario, the last solve and the shown plan.
    [[nodiscard]] Diagnostics problems() const;

    [[nodiscard]] bool isSolving() const { return job_ != nullptr; }
    void solve(const SolveRequest& request);
    void stop();

    /// Throws InputError.
    void saveAs(const QString& path);
    /// Marks the document as unsaved, and refreshes its recovery file.
    void noteChange();

signals:
    /// The list of plans, the path or the modified mark.
    void documentChanged();
    void shownPlanChanged();
    void solveStarted();
    void solveProgressed(const swy::Plan& plan);
    void solveFinished();
    /// Asks the views to bring an entity into sight.
    void entityRequested(const swy::EntityRef& entity);

private:
    void showProgress(const Plan& plan);
    void finishSolve(const Plan& plan, const Diagnostics& failure);
    void writeRecoveryFile();

    OpenedDocument opened_;
    QString path_;
    bool isModified_ = false;
    int selectedPlan_ = -1;
    std::optional<Plan> livePlan_;
    Diagnostics solveProblems_;
    RecoveryFile recovery_;
    std::unique_ptr<SolveJob> job_;
};

} // namespace swy::ui
