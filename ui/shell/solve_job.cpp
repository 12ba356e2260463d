#include "ui/shell/solve_job.h"

namespace swy::ui {

SolveJob::SolveJob(std::shared_ptr<const Problem> problem, SolveRequest request) : control_(request.options) {
    connect(&ticker_, &QTimer::timeout, this, [this] { emit progressed(control_.snapshot()); });
    ticker_.start(150);
    thread_ =
        std::thread([this, problem = std::move(problem), request = std::move(request)] { run(*problem, request); });
}

SolveJob::~SolveJob() {
    stop();
    thread_.join();
}

void SolveJob::run(const Problem& problem, const SolveRequest& request) {
    Plan plan;
    Diagnostics failure;
    try {
        plan = problem.solve(request.method, request.options, request.start, control_);
    } catch (const InputError& refusal) {
        failure = refusal.diagnostics();
    } catch (const std::exception& fault) {
        failure = {error(msg("The solve ended with an internal error: %1", fault.what()))};
    }
    if (!failure.empty()) {
        plan = control_.snapshot();
        plan.name = plan.method = request.method;
    }
    const auto announce = [this, plan, failure] {
        ticker_.stop();
        emit finished(plan, failure);
    };
    QMetaObject::invokeMethod(this, announce, Qt::QueuedConnection);
}

} // namespace swy::ui
