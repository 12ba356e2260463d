#pragma once

#include "engine/kinds/rotation/methods/shared/lanes.h"
#include "engine/lp/tree.h"

#include <array>

namespace swy::rotation {

/// The linear programme over lanes, by column generation.
///
/// Columns: the runs, each a trip with its way and its moves; waiting from each node of a lane to the next; the counts,
/// which are each fleet's vehicles and half of its flips; and dear slacks, so that there is always a solution.
///
/// Rows: each trip is run once; what comes to a node leaves it; a fleet's vehicles are those that pass the end of the
/// period; and its flips are twice their count, since each rotation flips an even number of times.
///
/// Each trip has one run in all, so what the duals prove plus each trip's least reduced cost is a bound in every round.
class LaneProgramme {
public:
    /// What a branch can confine besides a fleet's vehicles and flips.
    enum Aspect { ShapeIndex, ComesWhole, GoesWhole, AspectCount };

    LaneProgramme(const Lanes& lanes, std::function<bool()> shouldStop);

    [[nodiscard]] lp::LinearProgram& programme() { return programme_; }

    /// The keys below this are columns that must be whole: each fleet's vehicles, then half of each one's flips.
    [[nodiscard]] int countKeys() const { return static_cast<int>(countRanges_.size()); }
    [[nodiscard]] int keyOf(int trip, Aspect aspect) const { return countKeys() + AspectCount * trip + aspect; }
    [[nodiscard]] int valueOf(int trip, Lanes::Way way, Aspect aspect) const;

    void add(int trip, const Lanes::Run& run);
    /// In place of all earlier branches.
    void confine(const std::vector<lp::Branch>& branches);

    struct Result {
        /// Infinite if there is no solution.
        double bound = -lp::infinity;
        /// The LP stands at a solution that runs all trips.
        bool isSolved = false;
    };

    /// Generates columns until the LP is within `gap` of its bound, relatively, or the bound reaches `cutoff`.
    Result solve(
        double cutoff, double gap, const std::function<void(double)>& onBound = [](double) {});

    /// Without pricing; whether that runs all trips.
    bool solveKnownColumns();

    /// After a rough solve: adds columns, and returns a bound that holds if there are no branches.
    double priceRoughly();

    struct Share {
        Lanes::Run run;
        double amount = 0;
    };

    /// For each trip, the runs that the solution has.
    [[nodiscard]] std::vector<std::vector<Share>> shares() const;

    /// Confines the trip to its most used shape, or if that is decided, to its most used way.
    void appendDecision(int trip, const std::vector<Share>& shares, std::vector<lp::Branch>& branches) const;
    [[nodiscard]] bool hasOneWay(int trip) const {
        return ranges_[trip][GoesWhole].first == ranges_[trip][GoesWhole].second;
    }

    struct Shortfall {
        std::vector<int> trips;
        /// For each fleet.
        std::vector<double> vehicles;
    };

    /// After a solve without a solution: the least that must be left out or added.
    [[nodiscard]] const Shortfall& shortfall() const { return shortfall_; }

private:
    /// A run in the LP. It is closed, by an upper bound of 0, while the branches rule out its way.
    struct Column {
        int trip = 0;
        Lanes::Run run;
        double cost = 0;
        int index = 0;
        bool isOpen = true;
    };

    struct Priced {
        double reducedCost = lp::infinity;
        Lanes::Run run{};
    };

    void addCountsAndSlacks();
    void addWaiting();
    /// The cheapest run of each trip and shape, which also tells what the slacks should cost.
    void addFirstRuns();
    [[nodiscard]] bool admits(int trip, Lanes::Way way) const;
    [[nodiscard]] int nodeRow(int node) const { return static_cast<int>(columnsOf_.size()) + node; }
    [[nodiscard]] int countRow(int key) const { return nodeRow(lanes_.nodeCount()) + key; }
    [[nodiscard]] int flipRow(int fleet) const { return countRow(countKeys() / 2 + fleet); }
    /// Calls `enter` with each row and factor, and returns the cost.
    template <class Enter>
    double describeWay(int index, Lanes::Way way, const Enter& enter) const;
    template <class Enter>
    double describeMove(int trip, const Lanes::Move& move, const Enter& enter) const;
    [[nodiscard]] Priced cheapestRun(int trip, int shape, std::span<const double> duals) const;
    /// Adds columns below `threshold`, and returns the sum of each trip's least reduced cost, or `most` if that is
    /// less.
    double price(const std::vector<double>& duals, double threshold, double most);
    /// The nearest duals at which no waiting and no count has a negative reduced cost.
    [[nodiscard]] std::vector<double> mendedDuals() const;
    /// Solves and prices in turn, at the present costs.
    Result generate(double cutoff, double gap, const std::function<void(double)>& onBound);
    [[nodiscard]] double slackInUse() const;
    /// The scenario's costs, with `slackCost_` for the slacks.
    void useTrueCosts();
    /// Only the slacks cost anything.
    void useShortfallCosts();
    void weighCosts(double weight);
    /// Whether the slack columns cannot all be 0; none after a stop.
    [[nodiscard]] std::optional<bool> needsSlack();

    const Lanes& lanes_;
    const Scenario& scenario_;
    std::function<bool()> shouldStop_;
    lp::LinearProgram programme_;
    /// For each count, its range without branches.
    std::vector<std::pair<double, double>> countRanges_;
    /// For each fleet, whether its flips are counted.
    std::vector<bool> countsFlips_;
    /// The waiting columns, with their costs.
    std::vector<std::pair<int, double>> waitingCosts_;
    /// For each trip, then for each count twice.
    std::vector<int> slacks_;
    std::vector<std::vector<Column>> columnsOf_;
    /// For each trip, what the branches leave of each aspect.
    std::vector<std::array<std::pair<int, int>, AspectCount>> ranges_;
    /// No column needs a larger value.
    double mostValue_;
    /// 1, or 0 while only the slacks count.
    double costWeight_ = 1;
    double slackCost_ = 1;
    Shortfall shortfall_;
};

/// With the sum of its shares, which is negative if there are none.
[[nodiscard]] std::pair<Lanes::Way, double> mostUsedWay(const std::vector<LaneProgramme::Share>& shares);

} // namespace swy::rotation
