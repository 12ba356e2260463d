#include "ui/document/solve_job.h"

namespace swy::ui {

SolveJob::SolveJob(std::shared_ptr<const Problem> problem, SolveRequest request)
    : control_(request.options, [this] { announceImprovement(); }) {
    connect(&ticker_, &QTimer::timeout, this, [this] { emit progressed(control_.snapshot()); });
    ticker_.start(200);
    thread_ =
        std::thread([this, problem = std::move(problem), request = std::move(request)] { run(*problem, request); });
}

SolveJob::~SolveJob() {
    stop();
    thread_.join();
}

void SolveJob::announceImprovement() {
    // At doubling intervals, so that even a solve that ends before the first tick leaves a curve.
    constexpr double lastEarlySecond = 0.2;
    const double seconds = control_.secondsElapsed();
    if (seconds < lastEarlySecond && seconds >= 2 * lastAnnouncement_) {
        lastAnnouncement_ = seconds;
        mailbox_.post([this, plan = control_.snapshot()] { emit progressed(plan); });
    }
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
    mailbox_.post([this, plan, failure] {
        ticker_.stop();
        emit finished(plan, failure);
    });
}

} // namespace swy::ui
