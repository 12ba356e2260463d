#pragma once

#include "engine/core/kind.h"
#include "engine/core/titles.h"

#include <QCoreApplication>

namespace swy::ui {

/// Engine data in the user's language and number format.
class Wording {
    Q_DECLARE_TR_FUNCTIONS(Wording)

public:
    [[nodiscard]] static QString of(const Message& message);
    /// Its first reason.
    [[nodiscard]] static QString of(const InputError& refusal);
    [[nodiscard]] static QString of(double number);
    [[nodiscard]] static QString of(Status status);

    /// "Station Bern".
    [[nodiscard]] static QString of(const EntityRef& entity, const Fields& fields, const Titles& titles);
    /// The entity and the field's label, without the file.
    [[nodiscard]] static QString of(const Place& place, const Fields& fields, const Titles& titles);

    /// What a view says in place of a picture.
    [[nodiscard]] static QString scenarioHasErrors();
    /// The cost, or why there is none.
    [[nodiscard]] static QString headline(const Plan& plan, const Message& objectiveLabel);
    /// What is proven about the plan, or what to do next.
    [[nodiscard]] static QString assurance(const Plan& plan);
};

} // namespace swy::ui
