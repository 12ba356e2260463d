#pragma once

#include "engine/kinds/freight/methods/shared/tour_pricer.h"
#include "engine/kinds/freight/plan.h"
#include "engine/lp/linear_program.h"

#include <set>

namespace swy::freight {

/// The LP over trains at the times of a grid. Trains leave a hub on the grid, and cars and engines count as shunted at
/// the next point of it, so whole solutions are plans. The grid leaves plans out, so its value is no bound.
///
/// A place is a hub at a point, or slot, of the grid. The rows, in their order:
/// - Each shipment starts at most once, and ends at least once.
/// - No more of a shipment leaves a place than has come there.
/// - The same holds for engines, and the cars that stand at a place just before its time fit the yard.
///
/// The columns, in their order:
/// - A gap for each start and end row. Gaps are open only while a solution is sought.
/// - Engines and shipments wait for the next slot; a hub buys engines; shipments start or end at their own hub.
/// - Stand-ins move one shipment for its share of a full train. They box in the duals while there are few trains, and
///   get dearer for as long as the solution has one.
/// - The trains, which alone come and go.
///
/// timed_master.cpp has the model, and timed_pricing.cpp generates the trains.
class TimedMaster {
public:
    /// What a dive has made of a train.
    enum class Decision { Open, Taken, Refused };

    struct Column {
        Working working;
        /// The point at which it leaves a hub; for a pickup, at which it is shunted.
        int slot = 0;
        double km = 0;
        /// In the last solution.
        double value = 0;
        /// For how many solves in a row the LP has had no use for it.
        int idleCount = 0;
        Decision decision = Decision::Open;

        [[nodiscard]] bool isTour() const {
            return working.type == TrainType::Pickup || working.type == TrainType::Delivery;
        }
        /// Of a tour.
        [[nodiscard]] int side() const { return working.type == TrainType::Pickup ? inbound : outbound; }
    };

    /// The grid's step is at least the longest shunting time.
    TimedMaster(const Scenario& scenario, int mostSlots, std::function<bool()> shouldStop);

    /// Pairs of a shipment and a hub at which no pickup may leave it. Takes back all that dives have set.
    void restart(std::set<std::pair<int, int>> barred);
    /// Takes one of `columns`, or refuses it, even if it was taken.
    void fix(int column, bool isTaken);

    /// At most `rounds` of pricing once there is a solution. False without one.
    bool solve(int rounds);

    [[nodiscard]] lp::LinearProgram& programme() { return programme_; }
    [[nodiscard]] double objective() const { return objective_; }
    [[nodiscard]] const std::vector<Column>& columns() const { return columns_; }
    /// Those that the solution has by more than half.
    [[nodiscard]] Trains trains() const;

private:
    using EnterFactor = std::function<void(int row, double factor)>;

    [[nodiscard]] int hubCount() const { return static_cast<int>(scenario_.hubs.size()); }
    [[nodiscard]] int shipmentCount() const { return static_cast<int>(scenario_.shipments.size()); }
    [[nodiscard]] int timeOf(int slot) const { return firstTime_ + slot * step_; }
    [[nodiscard]] int placeCount() const { return hubCount() * slotCount_; }
    [[nodiscard]] int placeOf(int hub, int slot) const { return hub * slotCount_ + slot; }
    /// Where a transfer's cars are shunted; it may lie beyond the grid.
    [[nodiscard]] int arrivalSlot(int from, int to, int slot) const;
    /// The same for any train that ends at a hub.
    [[nodiscard]] int arrivalSlot(const Column& train) const;

    [[nodiscard]] static int startRow(int shipment) { return shipment; }
    [[nodiscard]] int endRow(int shipment) const { return shipmentCount() + shipment; }
    /// `none` where the shipment cannot be there then.
    [[nodiscard]] int rowAt(int shipment, int hub, int slot) const {
        return shipmentRows_[shipment * placeCount() + placeOf(hub, slot)];
    }
    [[nodiscard]] int gapCount() const { return 2 * shipmentCount(); }
    /// The LP's number for one of `columns_`.
    [[nodiscard]] int lpColumnOf(int train) const { return static_cast<int>(lastingCosts_.size()) + train; }
    /// Yard rows count in full trains, which keeps their factors near those of the other rows.
    [[nodiscard]] double inTrainLoads(int cars) const { return 1.0 * cars / scenario_.maxCars; }

    void layGrid(int mostSlots);
    void addRows();
    int addLastingColumn(double cost, const std::vector<lp::Entry>& entries);
    void addWaiting(int hub, int slot);
    void addStandIns(int hub, int slot);
    void addStandIn(Column train, int shipment);
    void addTrain(Column train);

    /// Calls `enter` with the rows and factors that one shipment gives a train; false if it cannot ride.
    bool enterShipment(const Column& train, int shipment, const EnterFactor& enter) const;
    void enterYardSpace(const Column& train, int cars, const EnterFactor& enter) const;
    [[nodiscard]] std::vector<lp::Entry> entriesOf(const Column& train) const;
    [[nodiscard]] double costOf(const Column& train) const;

    void readSolution();
    /// Whether the solution has one. They then get dearer, and in the end are closed.
    bool raiseStandIns();
    void seekFeasibility(bool isSeeking);
    [[nodiscard]] bool isDiving() const { return !settled_[inbound].empty() || !settled_[outbound].empty(); }
    /// By the branches.
    [[nodiscard]] bool isAllowed(const Column& train, int shipment) const;

    /// Allowed, and not on a tour of the same side that a dive has taken.
    [[nodiscard]] bool isWanted(const Column& train, int shipment) const;
    [[nodiscard]] double reducedCost(const Column& train, std::span<const double> duals) const;
    /// What each shipment would earn the train; 0 for those that it cannot take.
    [[nodiscard]] std::vector<double> profitsOn(const Column& train, std::span<const double> duals) const;
    /// Adds the train if it is new and improves at the LP's own duals, and says whether it did.
    bool propose(const Column& train);
    void priceTours(int side, int hub, int slot, std::span<const double> duals, bool isThorough);
    void priceTransfer(int from, int to, int slot, std::span<const double> duals);
    void priceAllPlaces(std::span<const double> duals, bool isThorough);
    /// Moves the smoothed duals towards the LP's own.
    void smoothDuals();
    /// Returns whether it added trains.
    bool price();
    /// Moves trains that have long been idle to the pool.
    void retireIdle();
    /// Pools what is left of each open tour without its settled shipments.
    void poolRemainders(int side);

    const Scenario& scenario_;
    std::function<bool()> shouldStop_;
    lp::LinearProgram programme_;
    std::array<TourPricer, 2> pricers_;

    // The grid, in minutes.
    int firstTime_ = 0;
    int step_ = 1;
    int slotCount_ = 1;

    /// For each shipment and place.
    std::vector<int> shipmentRows_;
    // For each place.
    std::vector<int> engineRows_;
    std::vector<int> yardRows_;

    /// Of the columns before the trains.
    std::vector<double> lastingCosts_;
    int firstStandIn_ = 0;
    int raiseCount_ = 0;
    std::vector<Column> columns_;
    /// Trains outside the LP that are tried before any is generated, the oldest first.
    std::vector<Column> pool_;

    std::set<std::pair<int, int>> barred_;
    /// For each side, the shipments of the tours that a dive has taken.
    std::array<std::set<int>, 2> settled_;
    /// Farkas pricing: only the gaps cost anything.
    bool isSeeking_ = false;
    std::vector<double> duals_;
    std::vector<double> smoothed_;
    double objective_ = 0;
};

} // namespace swy::freight
