#pragma once

#include "engine/core/solve_control.h"

#include <stdexcept>

namespace swy {

/// A method's only way out: it checks each solution offered and keeps improvements. Safe to share between threads.
template <class Solution>
class Reporter {
public:
    using Checker = std::function<Verdict(const Solution&)>;
    using Encoder = std::function<Value(const Solution&)>;

    /// `control` keeps copies of `encode`, which must therefore own what it needs.
    Reporter(SolveControl& control, Checker check, Encoder encode)
        : control_(control), check_(std::move(check)), encode_(std::move(encode)) {}

    /// Whether `solution` is the new best. One that breaks a rule is a fault of the method: std::logic_error. A method
    /// offers relaxed solutions only, or none.
    bool offer(Solution solution) {
        const Verdict verdict = check_(solution);
        if (!verdict.isValid()) {
            throw std::logic_error("a method offered an invalid plan: " + verdict.violations.at(0).english());
        }
        const auto shared = std::make_shared<const Solution>(std::move(solution));
        {
            const std::lock_guard lock(mutex_);
            if (bestObjective_ && *verdict.objective >= *bestObjective_) {
                return false;
            }
            best_ = shared;
            bestObjective_ = verdict.objective;
        }
        control_.recordSolution(
            *verdict.objective, [shared, encode = encode_] { return encode(*shared); }, verdict.isRelaxed);
        return true;
    }

    /// The best solution so far, which may be the plan that the user starts from; null without one.
    [[nodiscard]] std::shared_ptr<const Solution> best() const {
        const std::lock_guard lock(mutex_);
        return best_;
    }

    [[nodiscard]] std::optional<double> bestObjective() const {
        const std::lock_guard lock(mutex_);
        return bestObjective_;
    }

    /// `bound` must be proven for the whole model, and is never limited by the best objective, which would hide a false
    /// one. A bound that meets the best objective makes the plan optimal.
    void raiseBound(double bound) { control_.raiseBound(bound); }
    /// `cause` stands among the plan's remarks for as long as no higher bound has another.
    void raiseBound(double bound, Diagnostic cause) { control_.raiseBound(bound, std::move(cause)); }
    /// What lets others verify `bound`. `encode` must own what it needs.
    void certify(double bound, std::function<Value()> encode) { control_.recordCertificate(bound, std::move(encode)); }
    [[nodiscard]] double bound() const { return control_.bound(); }
    void remark(Diagnostic remark) { control_.remark(std::move(remark)); }
    /// Why the method ends before its limit without a proof, where it knows more than that it has nothing left to try.
    void explainEnd(Message reason) { control_.explainEnd(std::move(reason)); }
    /// `reason` names the entities in conflict.
    void proveInfeasible(Diagnostics reason) { control_.proveInfeasible(std::move(reason)); }

    [[nodiscard]] bool shouldStop() const { return control_.shouldStop(); }
    [[nodiscard]] double secondsElapsed() const { return control_.secondsElapsed(); }
    /// Infinite when the solve runs until it is stopped.
    [[nodiscard]] double secondsLeft() const { return control_.secondsLeft(); }

private:
    SolveControl& control_;
    Checker check_;
    Encoder encode_;

    mutable std::mutex mutex_;
    std::shared_ptr<const Solution> best_;
    std::optional<double> bestObjective_;
};

} // namespace swy
