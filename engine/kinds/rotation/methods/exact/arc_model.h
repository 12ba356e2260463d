#pragma once

#include "engine/kinds/rotation/methods/exact/seating.h"
#include "engine/lp/model.h"

#include <span>

namespace swy::rotation {

/// The integer programme over arcs, with all rules but the km between maintenances.
///
/// Columns: how often each arc is taken, in the order of the arcs; whether a trip has a composition; whether a pattern
/// is used.
///
/// Rows: a trip has one composition; the arcs into it and out of it bring and take just its vehicles, and a unit only
/// if it is that composition; a turn pays for its pattern; forced turns are made; the fleets suffice.
class ArcModel {
public:
    /// A sum of columns that is whole in every plan, so that the search can branch on it.
    struct Tally {
        std::vector<lp::Term> terms{};
        /// Those of a lower rank decide more.
        int rank = 0;
    };

    ArcModel(const Context& context, std::vector<Arc> arcs);

    [[nodiscard]] const Context& context() const { return context_; }
    [[nodiscard]] const std::vector<Arc>& arcs() const { return arcs_; }
    [[nodiscard]] const std::vector<lp::Column>& columns() const { return columns_; }
    [[nodiscard]] const std::vector<lp::Row>& rows() const { return rows_; }
    /// By rank. The last are the columns one by one.
    [[nodiscard]] const std::vector<Tally>& tallies() const { return tallies_; }
    [[nodiscard]] int tallyOfColumn(int column) const {
        return static_cast<int>(tallies_.size() - columns_.size()) + column;
    }

    /// The columns whose sum is 1 if the trip has at least `count` vehicles of the fleet, or with `none` of any.
    [[nodiscard]] std::vector<int> columnsWithAtLeast(int trip, int count, int fleet) const;
    /// No choice of arcs costs more.
    [[nodiscard]] double mostCost() const;

    /// Takes values that are whole.
    [[nodiscard]] ArcChoice choiceOf(std::span<const double> values) const;

private:
    struct Option {
        int column = 0;
        const Catalogue::Entry* composition = nullptr;
    };

    void addCompositions();
    /// For the arcs out of the trips, or for those into them.
    void addBalances(bool isLeaving);
    void addPatterns();
    void addForcedTurn(const TurnLock& lock);
    void addFleet(int fleet);
    void addTalliesOfTrips();

    const Context& context_;
    const Scenario& scenario_;
    std::vector<Arc> arcs_;
    std::vector<lp::Column> columns_;
    std::vector<lp::Row> rows_;
    std::vector<Tally> tallies_;
    /// For each trip, its compositions, and the size of the largest.
    std::vector<std::vector<Option>> options_;
    std::vector<int> mostVehicles_;
};

[[nodiscard]] double sumOf(const std::vector<lp::Term>& terms, std::span<const double> values);

} // namespace swy::rotation
