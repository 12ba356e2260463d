#pragma once

#include "engine/kinds/freight/methods/shared/tour_pricer.h"
#include "engine/kinds/freight/plan.h"
#include "engine/lp/linear_program.h"

#include <set>

namespace swy::freight {

/// The LP over trains at the times of a grid. Trains leave a hub on the grid, and cars and engines count as shunted at
/// the next point of it, so whole solutions are plans, and its value is no bound.
class TimedMaster {
public:
    struct Column {
        Working working;
        /// The point at which it leaves a hub; for a pickup, at which it is shunted.
        int slot = 0;
        double km = 0;
        double value = 0;
        int idleCount = 0;
        /// Set by a dive.
        std::optional<bool> isTaken{};
    };

    /// The grid's step is at least the longest shunting time.
    TimedMaster(const Scenario& scenario, int mostSlots, std::function<bool()> shouldStop);

    /// Pairs of a shipment and a hub at which no pickup may leave it. Takes back all that dives have set.
    void restart(std::set<std::pair<int, int>> barred);
    void fix(int column, bool isTaken);

    /// At most `rounds` of pricing once there is a solution. False without one.
    bool solve(int rounds);

    [[nodiscard]] lp::LinearProgram& programme() { return programme_; }
    [[nodiscard]] double objective() const { return objective_; }
    [[nodiscard]] const std::vector<Column>& columns() const { return columns_; }
    /// Those that the solution has by more than half.
    [[nodiscard]] Trains trains() const;

private:
    [[nodiscard]] int hubCount() const { return static_cast<int>(scenario_.hubs.size()); }
    [[nodiscard]] int timeOf(int slot) const { return first_ + slot * step_; }
    [[nodiscard]] int placeOf(int hub, int slot) const { return hub * slotCount_ + slot; }
    /// `none` where the shipment cannot be there then.
    [[nodiscard]] int rowAt(int shipment, int hub, int slot) const {
        return rows_[placeOf(shipment * hubCount() + hub, slot)];
    }
    [[nodiscard]] int arrivalSlot(int from, int to, int slot) const;

    void layGrid(int mostSlots);
    void addWaiting(int hub, int slot);
    void addStandIns(int hub, int slot);
    /// Whether the solution has one. They then get dearer, and in the end are closed.
    bool raiseStandIns();
    [[nodiscard]] bool isDiving() const { return !settled_[inbound].empty() || !settled_[outbound].empty(); }
    int addColumn(double cost, const std::vector<lp::Entry>& entries);

    /// Calls `enter` with the rows and factors that one shipment gives a train; false if it cannot ride.
    bool enterShipment(const Column& train, int shipment, const std::function<void(int, double)>& enter) const;
    [[nodiscard]] std::vector<lp::Entry> entriesOf(const Column& train) const;
    [[nodiscard]] double costOf(const Column& train) const;
    [[nodiscard]] double reducedCost(const Column& train, std::span<const double> duals) const;
    [[nodiscard]] bool isAllowed(const Column& train, int shipment) const;
    /// Allowed, and not on a tour of the same side that a dive has taken.
    [[nodiscard]] bool isWanted(const Column& train, int shipment) const;
    [[nodiscard]] std::vector<double> profitsOn(const Column& train, std::span<const double> duals) const;

    /// Adds the train if it improves at the LP's own duals.
    void propose(Column train);
    void priceTours(int side, int hub, int slot, std::span<const double> duals, bool isThorough);
    void priceTransfer(int from, int to, int slot, std::span<const double> duals);
    bool price();
    void retireIdle();
    /// Of the tours that have settled shipments.
    void poolRemainders(int side);
    void seekFeasibility(bool isSeeking);

    const Scenario& scenario_;
    std::function<bool()> shouldStop_;
    lp::LinearProgram programme_;
    std::array<TourPricer, 2> pricers_;
    int first_ = 0;
    int step_ = 1;
    int slotCount_ = 1;
    // The first rows start the shipments, and the next end them.
    std::vector<int> rows_;
    /// For each hub and slot.
    std::vector<int> engineRows_;
    std::vector<int> yardRows_;
    /// Of the columns before the trains; the first leave a shipment's start or end out.
    std::vector<double> costs_;
    /// From here on, those columns stand in for a shipment's share of a full train. They box in the duals, and get
    /// dearer for as long as the solution has one.
    int firstStandIn_ = 0;
    int raiseCount_ = 0;
    std::vector<Column> columns_;
    std::vector<Column> pool_;
    std::set<std::pair<int, int>> barred_;
    /// For each side, the shipments of the tours that a dive has taken.
    std::array<std::set<int>, 2> settled_;
    /// Farkas pricing: only what is left out costs anything.
    bool isSeeking_ = false;
    std::vector<double> duals_;
    std::vector<double> smoothed_;
    double objective_ = 0;
};

} // namespace swy::freight
