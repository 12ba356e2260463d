#pragma once

#include "engine/kinds/flow/check.h"
#include "ui/document/session.h"
#include "ui/reading/wording.h"

namespace swy::ui {

/// The plan that a session shows, typed.
struct ShownDesign {
    /// None without a plan.
    [[nodiscard]] static std::optional<ShownDesign> of(const Session& session);

    [[nodiscard]] const flow::Scenario& scenario() const;
    [[nodiscard]] QString nodeName(int node) const { return QString::fromStdString(scenario().nodes[node].name); }
    /// "A → B → C".
    [[nodiscard]] QString courseOf(const flow::Path& path) const;
    /// Of its capacity.
    [[nodiscard]] double usedShare(int arc) const;

    std::shared_ptr<const Problem> problem;
    flow::Design design;
    flow::Assessment assessment;
};

} // namespace swy::ui
