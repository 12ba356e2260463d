#include "ui/shell/session.h"

#include "engine/io/document_file.h"
#include "engine/io/file.h"
#include "ui/shell/solve_job.h"

#include <QFileInfo>

namespace swy::ui {

Session::Session(OpenedDocument opened, QString path) : opened_(std::move(opened)), path_(std::move(path)) {
    const Plan* best = document().bestPlan();
    selectedPlan_ =
        static_cast<int>(best != nullptr ? best - document().plans.data() : std::ssize(document().plans) - 1);
}

Session::~Session() = default;

QString Session::title() const {
    if (!path_.isEmpty()) {
        return QFileInfo(path_).completeBaseName();
    }
    return document().name.empty() ? tr("Untitled") : QString::fromStdString(document().name);
}

const Plan* Session::shownPlan() const {
    if (livePlan_) {
        return &*livePlan_;
    }
    // Plans cannot be checked against a scenario with errors.
    return selectedPlan_ >= 0 && opened_.problem ? &document().plans[selectedPlan_] : nullptr;
}

void Session::selectPlan(int index) {
    selectedPlan_ = index;
    emit shownPlanChanged();
}

void Session::renamePlan(int index, const QString& name) {
    opened_.document.plans.at(index).name = name.toStdString();
    noteChange();
}

void Session::removePlan(int index) {
    opened_.document.plans.erase(opened_.document.plans.begin() + index);
    selectPlan(std::min(index, static_cast<int>(document().plans.size()) - 1));
    noteChange();
}

void Session::importPlan(const SourceFile& file) {
    swy::importPlan(file, opened_);
    selectPlan(static_cast<int>(document().plans.size()) - 1);
    noteChange();
}

Diagnostics Session::problems() const {
    Diagnostics all = opened_.diagnostics;
    append(all, solveProblems_);
    if (const Plan* plan = shownPlan()) {
        append(all, plan->findings);
        if (plan->findings.empty() && !plan->reason.empty()) {
            all.push_back(error(msg("No plan exists: %1", plan->reason)));
        }
    }
    return all;
}

void Session::solve(const SolveRequest& request) {
    if (isSolving() || !opened_.problem) {
        return;
    }
    solveProblems_.clear();
    writeRecoveryFile();
    job_ = std::make_unique<SolveJob>(opened_.problem, request);
    connect(job_.get(), &SolveJob::progressed, this, &Session::showProgress);
    connect(job_.get(), &SolveJob::finished, this, &Session::finishSolve);
    emit solveStarted();
}

void Session::stop() {
    if (job_) {
        job_->stop();
    }
}

void Session::showProgress(const Plan& plan) {
    if (plan.isValid() && (!livePlan_ || plan.objective < livePlan_->objective || plan.bound > livePlan_->bound)) {
        livePlan_ = plan;
        emit shownPlanChanged();
    }
    emit solveProgressed(plan);
}

void Session::finishSolve(const Plan& plan, const Diagnostics& failure) {
    // The job is still inside its signal.
    job_.release()->deleteLater();
    livePlan_.reset();
    solveProblems_ = failure;
    emit solveProgressed(plan);
    if (failure.empty() || plan.isValid()) {
        opened_.document.addPlan(plan);
        selectedPlan_ = static_cast<int>(document().plans.size()) - 1;
        noteChange();
    }
    emit shownPlanChanged();
    emit solveFinished();
}

void Session::saveAs(const QString& path) {
    Document saved = document();
    if (livePlan_) {
        // Saving during a solve keeps what is on the screen.
        Plan interim = *livePlan_;
        interim.name = tr("interim").toStdString();
        saved.addPlan(interim);
    }
    writeFile(pathFromUtf8(path.toStdString()), writeDocument(saved));
    path_ = path;
    isModified_ = false;
    recovery_.discard();
    emit documentChanged();
}

void Session::noteChange() {
    isModified_ = true;
    writeRecoveryFile();
    emit documentChanged();
}

void Session::writeRecoveryFile() {
    try {
        recovery_.write(document());
    } catch (const InputError& refusal) {
        const Diagnostic& cause = refusal.diagnostics().front();
        solveProblems_.push_back(
            warning(msg("There is no recovery copy of this document. %1", cause.message), cause.place));
    }
}

} // namespace swy::ui
