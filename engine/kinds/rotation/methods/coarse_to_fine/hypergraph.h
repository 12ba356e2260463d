#pragma once

#include "engine/kinds/rotation/methods/shared/context.h"
#include "engine/lp/coarse_to_fine.h"

namespace swy::rotation {

/// The paper's model. A node is a trip's departure or arrival with a configuration, a position, a fleet and an
/// orientation; a hyperarc runs a trip, or connects one vehicle or a whole train to another trip. The coarse layer
/// drops fleet and orientation, and the vehicle layer the configuration too. No connection is stored.
///
/// Rows: each trip is run once; the vehicles that pass the end of the period are within their fleet's limit; and each
/// node is used by connections as often as by its trip.
class Hypergraph final : public lp::LayeredModel {
public:
    /// A connection's key. `from` and `to` are configurations or compositions where the whole train goes on, and else
    /// coarse or fine rows.
    enum Key { FromTrip, ToTrip, From, To, IsWhole, PathIndex };

    explicit Hypergraph(const Context& context);

    [[nodiscard]] const std::vector<lp::Row>& rows() const { return rows_; }
    [[nodiscard]] lp::FineColumn tripColumn(int trip, int composition) const;
    [[nodiscard]] int positionOf(int row) const { return nodes_[row].position; }
    [[nodiscard]] bool flips(const lp::FineColumn& connection) const;
    void forEachCoarseColumn(int from, int to, const std::function<void(const lp::CoarseColumn&)>& visit) const;

    [[nodiscard]] const lp::Coarsening& coarsening() const override { return *coarsening_; }
    [[nodiscard]] std::vector<double> blockCapacities() const override;
    void forEachCoarseColumn(int block, const std::function<void(const lp::CoarseColumn&)>& visit) const override;
    void forEachFineColumn(const lp::CoarseColumn& coarse,
                           const std::function<void(const lp::FineColumn&)>& visit) const override;
    void observe(const lp::CoarseColumn& column, double reducedCost) override;
    /// By a min-cost flow in the vehicle layer.
    [[nodiscard]] std::vector<lp::CoarseColumn> select() override;

private:
    /// Of an arrival; that of the departure is the next row.
    struct Node {
        int position = 0;
        Vehicle vehicle{};
    };

    /// A position of a trip in one configuration. Its coarse row for the departure follows that for the arrival.
    struct Slot {
        int configuration = 0;
        int position = 0;
        int coarseRow = 0;
        /// Of the arrivals.
        std::vector<int> rows{};
    };

    struct VehicleArc {
        double cost = 0;
        int toTrip = 0;
        int toPosition = 0;
    };

    /// Adds the trip's rows, and for each of them its coarse row to `classes`.
    void addSlots(int trip, std::vector<int>& classes);
    [[nodiscard]] const Slot& slotOf(int trip, int configuration, int position) const;
    [[nodiscard]] int rowOf(int trip, int composition, int position) const;
    /// From the first departure to the second.
    [[nodiscard]] int minutesVia(int from, int to, const Path& path, bool isCoupled) const;
    [[nodiscard]] double costVia(int from, int to, const Path& path, bool isCoupled, int fleet) const;
    /// For a connection that passes the end of the period so many times.
    void addFleetEntries(lp::FineColumn& column, std::span<const Vehicle> vehicles, int periods) const;
    /// Completes `column` for each path with these flips, or with any, that may be best.
    void visitPaths(lp::FineColumn& column, std::span<const Vehicle> vehicles, std::optional<bool> wanted,
                    const std::function<void(const lp::FineColumn&)>& visit) const;
    /// The fine columns of a coarse one in which the whole train goes on.
    void refineTrain(const lp::CoarseColumn& coarse, const std::function<void(const lp::FineColumn&)>& visit) const;
    /// Keeps the arc if it is among the cheapest of its seat.
    void keep(int from, int position, VehicleArc arc);

    const Context& context_;
    const Scenario& scenario_;
    /// One for each trip, one for each fleet, then the nodes.
    std::vector<lp::Row> rows_;
    /// By row.
    std::vector<Node> nodes_;
    std::vector<std::vector<Slot>> slots_;
    /// By coarse row.
    std::vector<const Slot*> slotsByRow_;
    std::optional<lp::Coarsening> coarsening_;
    /// For each trip and once more for the end. A trip has as many seats as its longest composition has vehicles.
    std::vector<int> firstSeats_{0};
    /// For each seat, its cheapest arcs of this pricing round, as a heap with the dearest on top.
    std::vector<std::vector<VehicleArc>> vehicleArcs_;
};

} // namespace swy::rotation
