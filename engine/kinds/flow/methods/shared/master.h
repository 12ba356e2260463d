#pragma once

#include "engine/kinds/flow/methods/shared/path_finder.h"
#include "engine/lp/linear_program.h"
#include "engine/lp/mip.h"

namespace swy::flow {

/// When rows of a family join the LP: beforehand, when violated, or never.
enum class Separation { Static, Dynamic, Off };

/// The LP over paths, by column generation. Its first columns say how far each link is open; cuts are rows over those.
class Master {
public:
    struct Settings {
        /// Rows that tie each demand's share on a link to its opening.
        Separation strong = Separation::Dynamic;
        /// Openings lose their lower bound, which the capacity rows imply. That narrows the duals.
        bool hasDeepDuals = true;
        /// Otherwise an LP without a solution goes straight to Farkas pricing.
        bool hasArtificials = true;
    };

    struct Outcome {
        /// Infinite if there is no solution.
        double bound = 0;
        /// The LP stands at its optimum.
        bool isSolved = false;
    };

    Master(const Network& network, Settings settings, std::function<bool()> shouldStop);

    void confine(int link, bool mayBeClosed, bool mayBeOpen);
    [[nodiscard]] bool isFree(int link) const { return states_[link].mayBeClosed && states_[link].mayBeOpen; }
    /// Bounds then hold for these costs, not for the network's.
    void setFixedCost(int link, double cost);
    /// A sum of openings with a lower limit.
    void addCut(lp::Row cut);
    /// Removes the paths and rows that were of no use for `patience` calls in a row.
    void tidy(int patience);

    /// Ends early once the bound reaches `cutoff`. `onBound` gets each better one.
    Outcome solve(double cutoff = unlimited, const std::function<void(double)>& onBound = {});
    /// Steps of the first-order method, then one round of paths and rows. Returns a bound.
    double solveRoughly(int steps);

    // Of the last solve.
    [[nodiscard]] const std::vector<double>& openings() const { return openings_; }
    /// After one without a solution, these carry as much as can be.
    [[nodiscard]] Routes routes() const;
    [[nodiscard]] double objective() const { return objective_; }
    /// What opening the link adds to `lastBound`; negative where closing it does.
    [[nodiscard]] double reducedCost(int link) const { return scale_ * reducedCosts_[link]; }
    [[nodiscard]] double lastBound() const { return lastBound_; }
    [[nodiscard]] bool isScarce(int link) const { return duals_[capacityRow(link)] < -1e-7; }

    /// An estimate of the objective with the link fixed, from a few pivots on the present paths.
    [[nodiscard]] double probe(int link, bool isOpen);
    [[nodiscard]] lp::LinearProgram& programme() { return programme_; }
    /// The present paths with whole openings, which are its first columns.
    [[nodiscard]] lp::Mip restricted() const;

private:
    struct LinkState {
        bool mayBeClosed = true;
        bool mayBeOpen = true;
        double cost = 0;
    };

    struct PathColumn {
        Route route;
        double cost = 0;
        int idleCount = 0;
    };

    /// A strong row for a demand and a link, or else a cut.
    struct AddedRow {
        int demand = none;
        int link = none;
        lp::Row cut{};
        int idleCount = 0;
    };

    [[nodiscard]] int capacityRow(int link) const { return network_.demandCount() + link; }
    [[nodiscard]] int firstAddedRow() const { return capacityRow(network_.linkCount()); }
    [[nodiscard]] int artificialColumn(int demand) const { return network_.linkCount() + demand; }
    [[nodiscard]] int firstPathColumn() const { return artificialColumn(network_.demandCount()); }
    /// The most of a demand that fits on a link.
    [[nodiscard]] double largestShare(int demand, int link) const;

    void addPaths(const Routes& routes);
    void addStrongRow(int demand, int link);
    void takeSolution();
    /// Sets `lastBound_` and adds paths with a negative reduced cost; returns whether there were any. Costs count
    /// `costWeight` times.
    bool price(double costWeight, bool isExact);
    [[nodiscard]] double priceOpenings(double costWeight);
    bool separate(double leastViolation);
    void allowArtificials(bool isAllowed);
    void weighCosts(bool areReal);
    /// Farkas pricing: minimises what is left out.
    [[nodiscard]] bool isProvenInfeasible();

    const Network& network_;
    Settings settings_;
    std::function<bool()> shouldStop_;
    lp::LinearProgram programme_;
    PathFinder finder_;
    /// The LP's costs are the network's divided by this.
    double scale_ = 1;
    std::vector<double> artificialCosts_;
    std::vector<LinkState> states_;
    std::vector<PathColumn> paths_;
    std::vector<AddedRow> rows_;
    /// For each demand, places in `paths_` and in `rows_`.
    std::vector<std::vector<int>> pathsOf_;
    std::vector<std::vector<int>> rowsOf_;

    double objective_ = 0;
    double lastBound_ = 0;
    double leftOut_ = 0;
    std::vector<double> openings_;
    std::vector<double> duals_;
    std::vector<double> reducedCosts_;
    /// For each link; 0 between uses.
    std::vector<double> scratch_;
};

} // namespace swy::flow
