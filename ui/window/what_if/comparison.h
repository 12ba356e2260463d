#pragma once

#include "ui/document/session.h"

namespace swy::ui {

/// What differs between the scenarios and shown plans of two sessions of one kind. Rows are matched by their ids, and
/// plans are told apart by the kind's result columns.
class Comparison {
    Q_DECLARE_TR_FUNCTIONS(Comparison)

public:
    struct Change {
        /// Empty for a field of the scenario itself.
        EntityRef entity;
        Report::Row row;
    };

    /// Throws InputError if the kinds differ, or a scenario has errors. Both must outlive it.
    Comparison(Session& first, Session& second);

    [[nodiscard]] Report::Table figures() const;
    [[nodiscard]] const std::vector<Change>& scenarioChanges() const { return ofScenario_; }
    [[nodiscard]] const std::vector<Change>& planChanges() const { return ofPlan_; }
    [[nodiscard]] Report::Table scenarioTable() const;
    [[nodiscard]] Report::Table planTable() const;
    [[nodiscard]] std::set<EntityRef> changedEntities() const;

    /// "A: Lake valley, auto".
    [[nodiscard]] QString nameOf(int side) const;
    /// Of one of the kind's views.
    [[nodiscard]] ScenePointer sceneOf(int side, int view) const;
    [[nodiscard]] Report report() const;

private:
    void compareFields(const Fields& fields, const EntityRef& entity, const Value& before, const Value& after);
    void compareList(const Field& list);
    [[nodiscard]] QString titleOf(const EntityRef& entity, int side) const;

    std::array<Session*, 2> sessions_;
    std::vector<Change> ofScenario_;
    std::vector<Change> ofPlan_;
};

} // namespace swy::ui
