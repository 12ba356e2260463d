#pragma once

#include "engine/kinds/freight/methods/shared/tour_pricer.h"
#include "engine/lp/tree.h"

namespace swy::freight {

/// A linear programme that no plan beats, by column generation over tours. At each hub, time is cut into slots; cars
/// may leave in the slot in which they are shunted, or wait for a later one. Transfers and engines are counted without
/// their times, and a shipment may take any number of transfers. Yards are left out, and so are all locks but
/// those of empty transfers. It branches on the counts, and on direct trains.
///
/// Rows: each shipment is delivered; no more of it leaves a slot than has come; and there are no more tours,
/// transferred train loads and engines than their counts allow. Only the counts and the km cost anything. Times are
/// rounded in a plan's favour, so each plan is a solution. Before all tours are generated, the bound is Lagrange's: the
/// value of the duals, less the best tour's gain for as many tours as a better plan could have.
class Relaxation final : public lp::NodeSolver {
public:
    struct Hooks {
        std::function<bool()> shouldStop;
        /// The cost of the best plan.
        std::function<double()> incumbent;
        std::function<void(double)> onRootBound;
    };

    /// Whether its tables stay small enough.
    [[nodiscard]] static bool suits(const Scenario& scenario);

    Relaxation(const Scenario& scenario, Hooks hooks);

    [[nodiscard]] lp::LinearProgram& programme() override { return programme_; }
    [[nodiscard]] lp::NodeOutcome solve(const lp::Subproblem& node) override;

private:
    struct Pricing {
        /// What tours that are not in the LP could save at most.
        double shortfall = 0;
        /// The same, going by the tours found.
        double foundShortfall = 0;
        int addedCount = 0;
    };

    struct Duals {
        std::vector<double> values;
        double objective = 0;
        /// Of the bound that they give.
        double estimate = 0;
    };

    [[nodiscard]] int slotCount() const { return static_cast<int>(borders_.size()) - 1; }
    [[nodiscard]] int hubCount() const { return static_cast<int>(scenario_.hubs.size()); }
    [[nodiscard]] int slotOf(int time) const;
    /// `none` where the shipment cannot be at the hub then.
    [[nodiscard]] int rowAt(int shipment, int hub, int slot) const {
        return rows_[(static_cast<std::size_t>(shipment) * hubCount() + hub) * slotCount() + slot];
    }

    void cutSlots();
    void addCounts();
    /// No column has a higher value in some best plan.
    [[nodiscard]] double mostValue() const;
    void addShipment(int index);
    /// The columns by which a shipment starts, ends, waits or takes a transfer there.
    void addMoves(int index, int hub, int slot);
    void addTour(int side, int hub, int slot, const TourPricer::Tour& tour);
    [[nodiscard]] TourPricer::Result priceAt(int side, int hub, int slot, const std::vector<double>& duals,
                                             double ceiling, bool isThorough);
    [[nodiscard]] Pricing price(const std::vector<double>& duals, bool isThorough);
    /// Prices between the LP's duals and the best so far, which steadies them, and raises `bound`. Returns whether it
    /// added tours.
    bool generate(const Duals& last, Duals& centre, double smoothing, double& bound);
    void dropIdleTours();
    void applyBranches(const lp::Subproblem& node);
    /// On the first whole column whose value is not.
    [[nodiscard]] lp::NodeOutcome branch(double bound, const std::vector<double>& values) const;

    const Scenario& scenario_;
    Hooks hooks_;
    lp::LinearProgram programme_;
    /// The LP's costs are the scenario's divided by this.
    double scale_;
    std::array<TourPricer, 2> pricers_;
    /// Slot k runs from border k to border k + 1.
    std::vector<int> borders_;
    /// For each shipment, hub and slot. They follow the rows that deliver the shipments.
    std::vector<int> rows_;
    int engineRow_ = 0;
    /// For each side and hub, the row that counts its tours; for each pair of hubs, the one that counts its transfers.
    std::array<std::vector<int>, 2> countRows_;
    std::vector<int> transferRows_;
    /// The columns that must be whole, the most telling first.
    std::vector<int> wholeColumns_;
    /// The tours are the last columns.
    int firstTour_ = 0;
    /// For each tour, the solves in a row that had no use for it.
    std::vector<int> idleCounts_;
};

} // namespace swy::freight
