#pragma once

#include "engine/kinds/basestation/plan.h"
#include "ui/document/session.h"
#include "ui/panels/views/player_bar.h"

namespace swy::ui {

/// The sites of a document's scenario, valid or not, and where its shown plan has each user.
class ShownSchedule {
    Q_DECLARE_TR_FUNCTIONS(ShownSchedule)

public:
    using Pointer = std::shared_ptr<const ShownSchedule>;

    struct Site {
        EntityRef entity;
        QString title;
        // For users.
        basestation::Slot slot{};
        bool isLocked = false;
        bool breaksRule = false;
        bool forcesBound = false;
    };

    /// `last` is returned if it is still up to date.
    [[nodiscard]] static Pointer of(const ShownDocument& document, Pointer last = {});
    [[nodiscard]] static PlayerBar::Style playerStyle();

    /// Null while the scenario has errors.
    [[nodiscard]] const basestation::Scenario* scenario() const;
    [[nodiscard]] bool hasPlan() const { return !solution_.isNull(); }
    [[nodiscard]] const std::vector<Site>& stations() const { return stations_; }
    [[nodiscard]] const std::vector<Site>& users() const { return users_; }
    [[nodiscard]] const basestation::Schedule& schedule() const { return schedule_; }
    [[nodiscard]] int roundCount() const { return static_cast<int>(schedule_.size()); }
    /// Counted from 1.
    [[nodiscard]] std::vector<int> roundsWithConflicts() const;

    /// The solution with one user elsewhere.
    [[nodiscard]] Value solutionWith(int user, basestation::Slot slot) const;

    [[nodiscard]] QString describeStation(int station) const;
    [[nodiscard]] QString describeUser(int user) const;

private:
    void readPlan(const Plan& plan);

    Value stored_;
    std::shared_ptr<const Problem> problem_;
    Value solution_;
    Diagnostics remarks_;
    std::vector<Site> stations_;
    std::vector<Site> users_;
    basestation::Schedule schedule_;
};

} // namespace swy::ui
