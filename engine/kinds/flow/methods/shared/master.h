#pragma once

#include "engine/kinds/flow/methods/shared/path_finder.h"
#include "engine/lp/linear_program.h"
#include "engine/lp/mip.h"

namespace swy::flow {

/// When rows of a family join the LP: beforehand, when violated, or never.
enum class Separation { Static, Dynamic, Off };

/// The LP over paths, by column generation. Its first columns say how far each link is open; cuts are rows over those.
///
/// Columns: an opening for each link, an artificial for each demand that leaves it out at a high cost, and the paths,
/// each as a share of its demand. Rows: each demand's shares sum to 1; each link's load, as a share of its capacity, is
/// at most its opening; then the strong rows and cuts that were added. Paths keep their time limit by the way they are
/// found.
///
/// Bounds are Lagrange's: all rows but the demands' are priced by their duals, and then each demand takes its cheapest
/// path and each link its better state. So they hold however inexact the duals are, and before all paths are known.
/// Nothing else that Clp says counts as a proof.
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

    /// Sets which states a link may still take.
    void confine(int link, bool mayBeClosed, bool mayBeOpen);
    [[nodiscard]] bool isFree(int link) const { return states_[link].mayBeClosed && states_[link].mayBeOpen; }
    /// For each link, the state that it is confined to.
    [[nodiscard]] std::vector<Lock> locks() const;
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
    /// For each link, whether more capacity on it would help.
    [[nodiscard]] std::vector<bool> scarceLinks() const;

    /// An estimate of the objective with the link fixed, from a few pivots on the present paths.
    [[nodiscard]] double probe(int link, bool isOpen);
    [[nodiscard]] lp::LinearProgram& programme() { return programme_; }
    /// The present paths with whole openings, which are its first columns.
    [[nodiscard]] lp::Mip restricted() const;

private:
    /// The true costs, or only what is left out, as in Farkas pricing.
    enum class Objective { Cost, LeftOut };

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
    /// The share of a link that all of a demand would fill.
    [[nodiscard]] double loadFactor(int demand, int link) const;
    /// The most of a demand that fits on a link.
    [[nodiscard]] double largestShare(int demand, int link) const;

    /// Sets the scale and the artificials' costs by each demand's cheapest path alone, and returns those paths.
    [[nodiscard]] Routes estimateCosts();
    /// Skips those that it has. Returns whether any was new.
    bool addPaths(const Routes& routes);
    void addPath(const Route& route);
    void addStrongRow(int demand, int link);
    void indexByDemand();
    void takeSolution();
    /// Sets `lastBound_` and adds paths with a negative reduced cost. Returns whether there were any, or it was
    /// stopped. Unless the duals are exact, it looks further for each demand's path, which gives a better bound.
    bool price(Objective objective, bool areDualsExact);
    /// Sets the reduced costs, and returns what openings and cuts add to the bound.
    [[nodiscard]] double priceOpenings(double costWeight);
    /// The size of the terms that the duals of all but the demands' rows bring into the bound.
    [[nodiscard]] double magnitudeOfPrices() const;
    /// For each link; infinite where it is closed.
    [[nodiscard]] std::vector<double> unitPrices(double costWeight) const;
    /// Adds violated strong rows, and returns whether there were any.
    bool separate(double leastViolation);
    void allowArtificials(bool isAllowed);
    void minimise(Objective objective);
    /// Whether a cut fails even with all links open that may be.
    [[nodiscard]] bool isCutOff() const;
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
    /// The sum of the artificials.
    double leftOut_ = 0;
    std::vector<double> openings_;
    std::vector<double> duals_;
    std::vector<double> reducedCosts_;
    /// For each link; 0 between uses.
    std::vector<double> scratch_;
};

} // namespace swy::flow
