#pragma once

#include "engine/core/titles.h"
#include "engine/exchange/exchange.h"
#include "ui/reading/checked_record.h"

#include <QString>

namespace swy::ui {

/// A document and the plan that is shown of it: all that reports and scenes read. It refers to both, so it is good
/// only until they change.
class ShownDocument {
public:
    /// `plan` may be null, and is otherwise reviewed for this scenario.
    ShownDocument(const OpenedDocument& opened, const Plan* plan);
    /// For one who keeps the scenario's titles, which are slow to collect. `path` is empty without a file.
    ShownDocument(const OpenedDocument& opened, const Plan* plan, std::shared_ptr<const Titles> titles, int step,
                  QString path);

    [[nodiscard]] const OpenedDocument& opened() const { return *opened_; }
    [[nodiscard]] const Kind& kind() const { return *opened_->kind; }
    [[nodiscard]] const Value& scenario() const { return opened_->document.scenario; }
    [[nodiscard]] const Fields& fields() const { return kind().scenarioFields; }
    /// The scenario, to be read by the names of its fields.
    [[nodiscard]] CheckedRecord checked() const { return {scenario(), fields()}; }
    [[nodiscard]] CheckedRows rows(std::string_view list) const { return checked().rows(list); }
    [[nodiscard]] const Titles& titles() const { return *titles_; }
    /// Null while the scenario has errors.
    [[nodiscard]] const std::shared_ptr<const Problem>& problem() const { return opened_->problem; }
    /// Null without one, or while the scenario has errors.
    [[nodiscard]] const Plan* plan() const { return problem() ? plan_ : nullptr; }
    /// For a kind whose plans have steps. Readers limit it to their range.
    [[nodiscard]] int step() const { return step_; }
    /// The document's name, or else its file's, or else its kind's.
    [[nodiscard]] QString name() const;

private:
    const OpenedDocument* opened_;
    const Plan* plan_;
    std::shared_ptr<const Titles> titles_;
    int step_;
    QString path_;
};

/// The plan that is shown until another is chosen: the best, or else the last; null without any.
[[nodiscard]] const Plan* defaultPlanOf(const Document& document);

} // namespace swy::ui
