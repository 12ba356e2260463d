#pragma once

#include "ui/panels/views/view.h"
#include "ui/reading/shown_document.h"

namespace swy::ui {

/// A list of rows with `from`, `to` and an amount, and the list of the nodes that they name.
struct DemandLists {
    std::string nodes;
    std::string demands;
    std::string amount;
};

/// What a plan gives for each demand, to be shown in place of its amount.
struct DemandMeasure {
    QString label;
    /// Empty without a plan.
    std::function<std::vector<std::optional<double>>(const ShownDocument&)> valuesOf;
};

[[nodiscard]] ScenePointer demandScene(const ShownDocument& document, const DemandLists& lists,
                                       const DemandMeasure* measure = nullptr);

/// The demands as an origin–destination matrix, where a click can add one. `complete` fills in a new row.
[[nodiscard]] View*
createDemandView(Session& session, DemandLists lists,
                 std::function<Value(const CheckedRecord& scenario, const CheckedRecord& row)> complete,
                 std::vector<DemandMeasure> measures = {});

} // namespace swy::ui
