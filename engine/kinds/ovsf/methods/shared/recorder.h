#pragma once

#include "engine/kinds/ovsf/plan.h"

namespace swy::ovsf {

/// Builds an Assignment step by step. A code that is placed several times in a step counts once, or not at all if it
/// ends where it began.
class Recorder {
public:
    explicit Recorder(const Scenario& scenario);

    [[nodiscard]] const Scenario& scenario() const { return scenario_; }
    /// -1 for a call that is not in the tree.
    [[nodiscard]] int indexOf(int call) const { return indices_[call]; }

    void place(int call, int index) {
        indices_[call] = index;
        touched_.push_back(call);
    }

    /// Takes every request in turn. `insert` and `release` get the calls that are not dropped.
    template <class Insert, class Release>
    [[nodiscard]] Assignment serve(const Insert& insert, const Release& release) {
        for (const auto [call, isInsert] : scenario_.requests) {
            const bool isDropped = scenario_.calls[call].isDropped;
            if (!isDropped && isInsert) {
                insert(call);
            } else if (!isDropped) {
                release(call);
                indices_[call] = -1;
            }
            endStep(isDropped && isInsert);
        }
        return std::move(assignment_);
    }

private:
    void endStep(bool isDropped);

    const Scenario& scenario_;
    /// For each call, where it is, and where the steps so far have left it.
    std::vector<int> indices_;
    std::vector<int> recorded_;
    /// The calls placed in the present step.
    std::vector<int> touched_;
    Assignment assignment_;
};

} // namespace swy::ovsf
