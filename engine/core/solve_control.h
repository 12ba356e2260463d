#pragma once

#include "engine/core/plan.h"
#include "engine/core/solve_options.h"

#include <atomic>
#include <chrono>
#include <functional>
#include <mutex>

namespace swy {

/// What a running solve shares between its threads and its caller: the clock, the stop request, and the best plan and
/// bound so far. Every member may be called from any thread. Methods reach it through Reporter.
class SolveControl {
public:
    /// Starts the clock. `onImprovement` runs on a solver's thread after each better plan or bound.
    explicit SolveControl(const SolveOptions& options, std::function<void()> onImprovement = {});

    void requestStop() { stopRequested_ = true; }
    /// True after a stop request, at the time limit, and once there is nothing left to prove.
    [[nodiscard]] bool shouldStop() const;
    [[nodiscard]] double secondsElapsed() const;
    [[nodiscard]] double secondsLeft() const { return timeLimit_ - secondsElapsed(); }

    /// Takes a checked solution that is better than all before it. `encode` runs only when someone wants to see it.
    void recordSolution(double objective, std::function<Value()> encode, bool isRelaxed = false);
    void raiseBound(double bound, std::optional<Diagnostic> cause = {});
    /// 0 without one.
    [[nodiscard]] double bound() const;
    void remark(Diagnostic remark);
    void proveInfeasible(Diagnostics reason);
    /// For a method that has done all it can before the limit. Only the first reason is kept, and only if the solve
    /// then ends without a proof or a stop.
    void explainEnd(Message reason);
    /// Call when the method has returned. Remarks on a plan that it did not better, and on why it ended early.
    void finish(const SolveOptions& options, std::optional<double> costOfStart);

    /// Keeps the certificate of the highest bound. `encode` must own what it needs.
    void recordCertificate(double bound, std::function<Value()> encode);
    /// Null without one.
    [[nodiscard]] Value certificate() const;

    /// The result as it stands, without name, method and seed.
    [[nodiscard]] Plan snapshot() const;

private:
    /// Call with `mutex_` held. Throws std::logic_error where a proof contradicts a checked solution.
    void settle();

    std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
    double timeLimit_;
    double acceptedGap_;
    std::function<void()> onImprovement_;
    std::atomic<bool> stopRequested_ = false;
    std::atomic<bool> settled_ = false;

    mutable std::mutex mutex_;
    std::optional<double> objective_;
    std::optional<double> bound_;
    std::optional<Diagnostic> causeOfBound_;
    double explainedBound_ = 0;
    Diagnostics remarks_;
    std::optional<Message> reasonOfEnd_;
    /// Bounds say nothing about a relaxed solution.
    bool isRelaxed_ = false;
    std::function<Value()> encodeBest_;
    std::optional<Diagnostics> infeasibility_;
    double certifiedBound_ = 0;
    std::function<Value()> encodeCertificate_;
};

} // namespace swy
