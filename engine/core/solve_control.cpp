#include "engine/core/solve_control.h"

#include "engine/core/text.h"
#include "engine/core/tolerance.h"

#include <algorithm>
#include <cmath>
#include <stdexcept>

namespace swy {

SolveControl::SolveControl(const SolveOptions& options, std::function<void()> onImprovement)
    : timeLimit_(options.timeLimit), acceptedGap_(options.gap),
      onImprovement_(onImprovement ? std::move(onImprovement) : [] {}) {}

bool SolveControl::shouldStop() const {
    return stopRequested_ || settled_ || secondsLeft() <= 0;
}

double SolveControl::secondsElapsed() const {
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - start_).count();
}

void SolveControl::recordSolution(double objective, std::function<Value()> encode, bool isRelaxed) {
    {
        const std::lock_guard lock(mutex_);
        if (objective_ && objective >= *objective_) {
            return;
        }
        objective_ = objective;
        isRelaxed_ = isRelaxed;
        encodeBest_ = std::move(encode);
        if (objective <= 0) {
            // No cost is negative.
            bound_ = std::max(bound_.value_or(0), 0.0);
        }
        settle();
    }
    onImprovement_();
}

void SolveControl::raiseBound(double bound, std::optional<Diagnostic> cause) {
    {
        const std::lock_guard lock(mutex_);
        if (cause && bound >= explainedBound_) {
            explainedBound_ = bound;
            causeOfBound_ = std::move(cause);
        }
        if (!std::isfinite(bound) || bound < 0 || (bound_ && bound <= *bound_)) {
            return;
        }
        bound_ = bound;
        settle();
    }
    onImprovement_();
}

double SolveControl::bound() const {
    const std::lock_guard lock(mutex_);
    return bound_.value_or(0);
}

void SolveControl::remark(Diagnostic remark) {
    const std::lock_guard lock(mutex_);
    remarks_.push_back(std::move(remark));
}

void SolveControl::proveInfeasible(Diagnostics reason) {
    const std::lock_guard lock(mutex_);
    infeasibility_ = std::move(reason);
    settled_ = true;
    settle();
}

void SolveControl::explainEnd(Message reason) {
    const std::lock_guard lock(mutex_);
    if (!reasonOfEnd_) {
        reasonOfEnd_ = std::move(reason);
    }
}

void SolveControl::finish(const SolveOptions& options, std::optional<double> costOfStart) {
    const std::lock_guard lock(mutex_);
    if (costOfStart && objective_ == costOfStart) {
        remarks_.push_back(note(msg("This is the plan that the solve started from. The method found no better one.")));
    }
    // Some methods leave the end of their time unused, since a further round would not fit.
    constexpr double unusedShare = 0.1;
    if (shouldStop() || isRelaxed_ || secondsLeft() < unusedShare * timeLimit_) {
        return;
    }
    if (reasonOfEnd_) {
        remarks_.push_back(note(*reasonOfEnd_));
    } else if (options.iterationLimit) {
        remarks_.push_back(note(msg("The method ended without a proof, within its limit of iterations.")));
    } else if (objective_) {
        remarks_.push_back(
            note(msg("The method has nothing left to try, and cannot prove that its plan is the best.")));
    } else {
        remarks_.push_back(note(msg("The method has nothing left to try and found no plan. There may still be one.")));
    }
}

void SolveControl::recordCertificate(double bound, std::function<Value()> encode) {
    const std::lock_guard lock(mutex_);
    if (!encodeCertificate_ || bound > certifiedBound_) {
        certifiedBound_ = bound;
        encodeCertificate_ = std::move(encode);
    }
}

Value SolveControl::certificate() const {
    std::function<Value()> encode;
    {
        const std::lock_guard lock(mutex_);
        encode = encodeCertificate_;
    }
    return encode ? encode() : Value();
}

void SolveControl::settle() {
    if (!objective_ || isRelaxed_) {
        return;
    }
    if (infeasibility_ || (bound_ && *bound_ > *objective_ && !sameObjective(*bound_, *objective_))) {
        infeasibility_.reset();
        bound_.reset();
        settled_ = true;
        throw std::logic_error("a method's proof contradicts a checked plan");
    }
    if (bound_ && meets(*bound_ * (1 + acceptedGap_), *objective_)) {
        settled_ = true;
    }
}

Plan SolveControl::snapshot() const {
    Plan plan{.seconds = std::round(secondsElapsed() * 1000) / 1000};
    std::function<Value()> encode;
    {
        const std::lock_guard lock(mutex_);
        if (infeasibility_) {
            plan.status = Status::Infeasible;
            plan.findings = *infeasibility_;
        } else {
            plan.objective = objective_;
            plan.bound = isRelaxed_ ? std::nullopt : bound_;
            plan.status = isRelaxed_ ? Status::Relaxed : Status::Unknown;
            encode = encodeBest_;
            plan.remarks = remarks_;
            if (causeOfBound_) {
                plan.remarks.push_back(*causeOfBound_);
            }
        }
    }
    if (plan.status == Status::Relaxed) {
        plan.solution = encode();
    } else if (plan.objective) {
        plan.status = Status::Feasible;
        if (plan.bound && meets(*plan.bound, *plan.objective)) {
            plan.status = Status::Optimal;
            plan.bound = plan.objective;
        }
        plan.solution = encode();
    }
    std::vector<std::string> sentences;
    for (const Diagnostic& finding : plan.findings) {
        sentences.push_back(finding.message.english());
    }
    plan.reason = join(sentences, "\n");
    return plan;
}

} // namespace swy
