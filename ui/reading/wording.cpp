#include "ui/reading/wording.h"

#include "ui/editors/translation.h"

#include <cmath>

namespace swy::ui {

QString Wording::of(const Message& message) {
    return translated(message);
}

QString Wording::of(const InputError& refusal) {
    return of(refusal.diagnostics().front().message);
}

QString Wording::of(double number) {
    return localNumber(number);
}

QString Wording::scenarioHasErrors() {
    return tr("The scenario has errors. The Problems list names them.");
}

QString Wording::of(Status status) {
    switch (status) {
    case Status::Optimal: return tr("Optimal");
    case Status::Feasible: return tr("Valid");
    case Status::Relaxed: return tr("Needs more resources");
    case Status::Infeasible: return tr("No plan exists");
    case Status::Unknown: return tr("No plan found");
    case Status::Invalid: return tr("Breaks a rule");
    }
    return {};
}

QString Wording::of(const EntityRef& entity, const Fields& fields, const Titles& titles) {
    const Field* table = findField(fields, entity.list);
    return tr("%1 %2").arg(table != nullptr ? of(table->itemLabel) : QString::fromStdString(entity.list),
                           QString::fromStdString(titles.of(entity)));
}

QString Wording::of(const Place& place, const Fields& fields, const Titles& titles) {
    QStringList parts;
    if (!place.entity.list.empty()) {
        parts.append(of(place.entity, fields, titles));
    }
    const Field* table = findField(fields, place.entity.list);
    if (const Field* field = findField(table != nullptr ? table->columns : fields, place.field)) {
        parts.append(of(field->label));
    } else if (!place.field.empty()) {
        parts.append(QString::fromStdString(place.field));
    }
    return parts.join(", ");
}

QString Wording::headline(const Plan& plan, const Message& objectiveLabel) {
    return plan.isUsable() ? tr("%1: %2").arg(of(objectiveLabel), of(plan.objective.value_or(0))) : of(plan.status);
}

QString Wording::assurance(const Plan& plan) {
    if (plan.status == Status::Optimal) {
        return tr("Proven to be the best possible.");
    }
    if (plan.status == Status::Relaxed) {
        return tr("Works only with more resources than the scenario has.");
    }
    if (plan.isOutdated) {
        return plan.isValid() ? tr("The scenario has changed since. The plan still keeps every rule.")
                              : tr("The scenario has changed since. Solve again.");
    }
    if (plan.status == Status::Unknown && plan.remarks.empty()) {
        return tr("One may still exist. Try again with more time.");
    }
    if (!plan.isValid()) {
        return tr("The list below says why.");
    }
    const auto gap = plan.gap();
    if (!gap) {
        return tr("Keeps every rule.");
    }

    return *gap <= largestTellingGap
               ? tr("At most %1 % above the best possible.").arg(of(std::ceil(*gap * 1000) / 10))
               : tr("Keeps every rule. No plan can be below %1.").arg(of(std::floor(plan.bound.value_or(0))));
}

} // namespace swy::ui
