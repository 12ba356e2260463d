#pragma once

#include "engine/kinds/ovsf/plan.h"
#include "ui/document/session.h"
#include "ui/panels/views/player_bar.h"

namespace swy::ui {

/// The scenario and the plan that is shown, typed. Without a plan it holds the greedy rule's, as a preview.
class Playback {
    Q_DECLARE_TR_FUNCTIONS(Playback)

public:
    /// Null while the scenario has errors. `last` is returned if it is still up to date.
    [[nodiscard]] static std::shared_ptr<const Playback> of(const ShownDocument& document,
                                                            std::shared_ptr<const Playback> last = {});

    [[nodiscard]] static PlayerBar::Style playerStyle() {
        return {tr("At the start"), tr("%1 of %2"), tr("To the next step with moves"), std::chrono::milliseconds(250)};
    }

    [[nodiscard]] const ovsf::Scenario& scenario() const;
    [[nodiscard]] const ovsf::Assignment& assignment() const { return assignment_; }
    [[nodiscard]] bool isPreview() const { return isPreview_; }
    /// With the extra levels of a relaxed plan.
    [[nodiscard]] int height() const { return scenario().height + assignment_.extraLevels; }
    [[nodiscard]] int lastStep() const { return static_cast<int>(scenario().requests.size()); }
    /// Counted from 1.
    [[nodiscard]] const std::vector<int>& stepsWithMoves() const { return stepsWithMoves_; }
    [[nodiscard]] int movesAt(int step) const;
    /// The first step with the most moves; the last step if nothing moves.
    [[nodiscard]] int worstStep() const;

    /// "C(16, 3)".
    [[nodiscard]] QString codeName(ovsf::Code code) const;
    [[nodiscard]] int spreadingFactor(int level) const { return 1 << (height() - level); }
    /// In kbit/s, in the scenario's own tree.
    [[nodiscard]] double rate(int level) const;
    [[nodiscard]] QString rateText(int level) const;
    /// "SF 16 · 480 kbit/s".
    [[nodiscard]] QString levelText(int level) const;
    /// What happens in a step, as a sentence.
    [[nodiscard]] QString stepText(int step) const;

private:
    std::shared_ptr<const Problem> problem_;
    Value solution_;
    ovsf::Assignment assignment_;
    bool isPreview_ = true;
    std::vector<int> stepsWithMoves_;
};

/// None of them is the green of free codes.
[[nodiscard]] QColor levelColour(int level);

} // namespace swy::ui
