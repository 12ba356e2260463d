#pragma once

#include "ui/editors/tree/tree.h"
#include "ui/kinds/ovsf/playback.h"

namespace swy::ui {

/// The code tree after one step.
class TreeState {
    Q_DECLARE_TR_FUNCTIONS(TreeState)

public:
    /// `step` is limited to the plan's.
    TreeState(std::shared_ptr<const Playback> playback, int step);

    [[nodiscard]] const Playback& playback() const { return *playback_; }
    [[nodiscard]] int step() const { return step_; }
    [[nodiscard]] ovsf::Code codeOf(int call) const {
        return {playback_->scenario().calls[call].level, indices_[call]};
    }
    [[nodiscard]] const std::vector<int>& liveCalls() const { return live_; }

    /// The call whose code is `code` or above it.
    [[nodiscard]] std::optional<int> holderOf(ovsf::Code code) const;
    /// Why `code` cannot be given to `call`, or to a new one; none if it can.
    [[nodiscard]] std::optional<QString> obstacle(ovsf::Code code, int call = -1) const;
    /// Its name, spreading factor, rate, state and chips.
    [[nodiscard]] QStringList describe(ovsf::Code code) const;

    /// With the step's moves as arrows.
    [[nodiscard]] Tree tree() const;

private:
    [[nodiscard]] QString stateOf(ovsf::Code code) const;

    std::shared_ptr<const Playback> playback_;
    int step_;
    std::vector<int> indices_;
    std::vector<int> live_;
};

} // namespace swy::ui
