#pragma once

#include "engine/core/problem.h"
#include "engine/core/solve_control.h"
#include "ui/document/mailbox.h"

#include <QObject>
#include <QTimer>
#include <thread>

namespace swy::ui {

struct SolveRequest {
    std::string method;
    SolveOptions options;
    /// A solution to improve, or null.
    Value start{};
};

/// One solve on a background thread. Its signals arrive on the thread that owns it.
class SolveJob final : public QObject {
    Q_OBJECT

public:
    SolveJob(std::shared_ptr<const Problem> problem, SolveRequest request);
    /// Stops the solve and waits for it.
    ~SolveJob() override;

    void stop() { control_.requestStop(); }

signals:
    /// A few times a second, however often the plan improves.
    void progressed(const swy::Plan& plan);
    /// After a failure, `plan` is the best found before it.
    void finished(const swy::Plan& plan, const swy::Diagnostics& failure);

private:
    void announceImprovement();
    void run(const Problem& problem, const SolveRequest& request);

    SolveControl control_;
    std::atomic<double> lastAnnouncement_ = 0;
    Mailbox mailbox_;
    QTimer ticker_;
    std::thread thread_;
};

} // namespace swy::ui
