#include "engine/kinds/flow/methods/shared/master.h"

#include "engine/core/assertion.h"
#include "engine/core/tolerance.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

namespace swy::flow {
namespace {

// Costs are scaled to suit the LP's tolerances: a rough plan then costs this much, and no link more than that.
constexpr double scaledPlanCost = 1e4;
constexpr double greatestScaledCost = 1e9;
/// Clp gets no greater cost or factor for a path. Bounds use the true ones, so they still hold.
constexpr double greatestPathCoefficient = 1e12;
/// For a network in which all is free.
constexpr double leastScale = 1e-9;
/// An artificial costs this multiple of its demand's estimate and an average one. Dearer ones are used less, but let
/// the first duals swing further.
constexpr double artificialMarkup = 10;

// A path must improve by more than the LP's own tolerance. What is left out is measured on a finer scale.
constexpr double leastPathGain = 1e-6;
constexpr double leastFarkasGain = 1e-9;
/// A capacity row with a smaller dual does not bind.
constexpr double leastScarcity = 1e-7;
/// Reading the clock costs more than a path on a small network.
constexpr int demandsPerStopCheck = 64;

// Strong rows that are violated by less slow the LP more than they lift it.
constexpr double leastStrongViolation = 0.01;
constexpr double leastRoughViolation = 0.005;
// A small demand can slip through the capacity row of a link that is all but closed. It gets a strong row if its share
// is so many times the opening.
constexpr double nearlyClosed = 1e-6;
constexpr double slippingRatio = 10;

// What is left out counts as nothing below these: in a solution, and in Farkas pricing.
constexpr double leftOutTolerance = 1e-6;
constexpr double farkasTolerance = 1e-9;
/// A greater bound on what is left out proves that there is no solution.
constexpr double leastFarkasProof = 1e-7;
/// An LP that fails so often in a row, without such a proof, is given up.
constexpr int mostFailuresInARow = 3;

/// Removing has its own cost, so it waits until more than one in so many paths and rows are stale.
constexpr std::size_t staleDivisor = 8;
/// The first-order method pays for every path in each step, so they go soon.
constexpr int roughPatience = 3;
/// More make a probe's estimate better, and dearer.
constexpr int probePivots = 25;

bool uses(const Route& route, int link) {
    return std::find(route.links.begin(), route.links.end(), link) != route.links.end();
}

/// Of those above 0.
double medianOf(std::vector<double> values) {
    std::erase(values, 0);
    std::sort(values.begin(), values.end());
    return values.empty() ? 0 : values[values.size() / 2];
}

/// Counts the calls for which each item has been idle, and returns the places of those that have reached `patience`.
template <class Item, class IsIdle>
std::vector<int> staleAmong(std::vector<Item>& items, int first, int patience, const IsIdle& isIdle) {
    std::vector<int> stale;
    for (int index = 0; index < std::ssize(items); ++index) {
        items[index].idleCount = isIdle(first + index) ? items[index].idleCount + 1 : 0;
        if (items[index].idleCount >= patience) {
            stale.push_back(first + index);
        }
    }
    return stale;
}

} // namespace

Master::Master(const Network& network, Settings settings, std::function<bool()> shouldStop)
    : network_(network), settings_(settings), shouldStop_(shouldStop),
      programme_(std::move(shouldStop), lp::Workload::ManyShortSolves), finder_(network), states_(network.linkCount()),
      pathsOf_(network.demandCount()), rowsOf_(network.demandCount()), openings_(network.linkCount()),
      scratch_(network.linkCount()) {
    for (int demand = 0; demand < network.demandCount(); ++demand) {
        programme_.addRow({{}, 1, 1});
    }
    for (int link = 0; link < network.linkCount(); ++link) {
        programme_.addRow({{}, -lp::infinity, 0});
    }

    const Routes firstPaths = estimateCosts();
    for (int link = 0; link < network.linkCount(); ++link) {
        states_[link].cost = network.links()[link].fixedCost / scale_;
        programme_.addColumn({0, 1, states_[link].cost}, std::vector<lp::Entry>{{capacityRow(link), -1}});
    }
    for (int demand = 0; demand < network.demandCount(); ++demand) {
        programme_.addColumn({0, lp::infinity, artificialCosts_[demand]}, std::vector<lp::Entry>{{demand, 1}});
    }

    for (int link = 0; link < network.linkCount(); ++link) {
        confine(link, network.links()[link].fixedCost > 0, true);
    }
    addPaths(firstPaths);
}

Routes Master::estimateCosts() {
    std::vector<double> unitCosts;
    std::vector<double> fixedCosts;
    std::vector<double> spreadCosts;
    for (const Link& link : network_.links()) {
        unitCosts.push_back(link.unitCost);
        fixedCosts.push_back(link.fixedCost);
        spreadCosts.push_back(link.unitCost + link.fixedCost / link.capacity);
    }

    // A demand's cost alone can be 0, so each is charged a usual link on top.
    const double usualFixedCost = medianOf(fixedCosts);
    const double usualSpreadCost = medianOf(spreadCosts);
    Routes alone;
    std::vector<double> estimates;
    for (int index = 0; index < network_.demandCount(); ++index) {
        const Demand& demand = network_.demands()[index];
        const double cost = shouldStop_() ? unlimited : finder_.find(demand, {unitCosts, fixedCosts, 1}, unlimited);
        double pathCost = 0;
        if (std::isfinite(cost)) {
            pathCost = cost;
            alone.push_back({index, finder_.links()});
        }
        estimates.push_back(pathCost + usualFixedCost + usualSpreadCost * demand.quantity);
    }

    const double total = std::accumulate(estimates.begin(), estimates.end(), 0.0);
    const double dearest = fixedCosts.empty() ? 0 : *std::max_element(fixedCosts.begin(), fixedCosts.end());
    scale_ = std::max({total / scaledPlanCost, dearest / greatestScaledCost, leastScale});
    for (const double estimate : estimates) {
        artificialCosts_.push_back(1 + artificialMarkup * (estimate + total / network_.demandCount()) / scale_);
    }
    return alone;
}

void Master::confine(int link, bool mayBeClosed, bool mayBeOpen) {
    states_[link].mayBeClosed = mayBeClosed;
    states_[link].mayBeOpen = mayBeOpen;

    double least = 0;
    if (!mayBeClosed) {
        least = 1;
    } else if (settings_.hasDeepDuals && mayBeOpen) {
        least = -1;
    }
    programme_.setBounds(link, least, mayBeOpen ? 1 : 0);
}

void Master::setFixedCost(int link, double cost) {
    states_[link].cost = std::min(cost / scale_, greatestScaledCost);
    programme_.setCost(link, states_[link].cost);
}

std::vector<Lock> Master::locks() const {
    std::vector<Lock> locks(network_.linkCount(), Lock::Free);
    for (int link = 0; link < network_.linkCount(); ++link) {
        if (!isFree(link)) {
            locks[link] = states_[link].mayBeOpen ? Lock::Open : Lock::Closed;
        }
    }
    return locks;
}

std::vector<bool> Master::scarceLinks() const {
    std::vector<bool> isScarce(network_.linkCount());
    for (int link = 0; link < network_.linkCount(); ++link) {
        isScarce[link] = duals_[capacityRow(link)] < -leastScarcity;
    }
    return isScarce;
}

double Master::loadFactor(int demand, int link) const {
    return std::min(network_.demands()[demand].quantity / network_.links()[link].capacity, greatestPathCoefficient);
}

double Master::largestShare(int demand, int link) const {
    return std::min(1.0, network_.links()[link].capacity / network_.demands()[demand].quantity);
}

void Master::addPath(const Route& route) {
    SWY_ASSERT(network_.isPath(route));
    const double quantity = network_.demands()[route.demand].quantity;
    double cost = 0;
    std::vector<lp::Entry> entries{{route.demand, 1}};
    for (const int link : route.links) {
        cost += quantity * network_.links()[link].unitCost / scale_;
        entries.push_back({capacityRow(link), loadFactor(route.demand, link)});
    }
    for (const int row : rowsOf_[route.demand]) {
        if (uses(route, rows_[row].link)) {
            entries.push_back({firstAddedRow() + row, 1});
        }
    }

    cost = std::min(cost, greatestPathCoefficient);
    programme_.addColumn({0, lp::infinity, cost}, entries);
    pathsOf_[route.demand].push_back(static_cast<int>(paths_.size()));
    paths_.push_back({{route.demand, route.links}, cost});
}

bool Master::addPaths(const Routes& routes) {
    const std::size_t before = paths_.size();
    for (const Route& route : routes) {
        const std::vector<int>& known = pathsOf_[route.demand];
        if (std::none_of(known.begin(), known.end(),
                         [&](int path) { return paths_[path].route.links == route.links; })) {
            addPath(route);
        }
    }

    if (settings_.strong == Separation::Static) {
        for (std::size_t path = before; path < paths_.size(); ++path) {
            for (const int link : paths_[path].route.links) {
                addStrongRow(paths_[path].route.demand, link);
            }
        }
    }
    return paths_.size() > before;
}

void Master::addStrongRow(int demand, int link) {
    if (network_.links()[link].fixedCost == 0 ||
        std::any_of(rowsOf_[demand].begin(), rowsOf_[demand].end(), [&](int row) { return rows_[row].link == link; })) {
        return;
    }

    lp::Row row{{{link, -largestShare(demand, link)}}, -lp::infinity, 0};
    for (const int path : pathsOf_[demand]) {
        if (uses(paths_[path].route, link)) {
            row.terms.push_back({firstPathColumn() + path, 1});
        }
    }
    programme_.addRow(std::move(row));
    rowsOf_[demand].push_back(static_cast<int>(rows_.size()));
    rows_.push_back({demand, link});
}

void Master::addCut(lp::Row cut) {
    programme_.addRow(cut);
    rows_.push_back({.cut = std::move(cut)});
}

void Master::tidy(int patience) {
    const bool keepsRows = settings_.strong == Separation::Static;
    const std::vector<int> columns =
        staleAmong(paths_, firstPathColumn(), patience, [this](int column) { return programme_.isColumnIdle(column); });
    const std::vector<int> rows =
        staleAmong(rows_, firstAddedRow(), patience, [&](int row) { return !keepsRows && programme_.isRowIdle(row); });
    if (staleDivisor * (columns.size() + rows.size()) <= paths_.size() + rows_.size()) {
        return;
    }

    programme_.remove(columns, rows);
    std::erase_if(paths_, [patience](const PathColumn& path) { return path.idleCount >= patience; });
    std::erase_if(rows_, [patience](const AddedRow& row) { return row.idleCount >= patience; });
    indexByDemand();
    SWY_ASSERT(programme_.columnCount() == firstPathColumn() + std::ssize(paths_));
    SWY_ASSERT(programme_.rowCount() == firstAddedRow() + std::ssize(rows_));
}

void Master::indexByDemand() {
    for (int demand = 0; demand < network_.demandCount(); ++demand) {
        pathsOf_[demand].clear();
        rowsOf_[demand].clear();
    }
    for (int path = 0; path < std::ssize(paths_); ++path) {
        pathsOf_[paths_[path].route.demand].push_back(path);
    }
    for (int row = 0; row < std::ssize(rows_); ++row) {
        if (rows_[row].demand != none) {
            rowsOf_[rows_[row].demand].push_back(row);
        }
    }
}

void Master::takeSolution() {
    const std::span<const double> values = programme_.values();
    objective_ = network_.paidCost() + scale_ * programme_.objective();
    std::transform(values.begin(), values.begin() + network_.linkCount(), openings_.begin(),
                   [](double value) { return std::clamp(value, 0.0, 1.0); });
    leftOut_ = std::accumulate(values.begin() + artificialColumn(0), values.begin() + firstPathColumn(), 0.0);
    for (int path = 0; path < std::ssize(paths_); ++path) {
        paths_[path].route.share = values[firstPathColumn() + path];
    }
    duals_.assign(programme_.duals().begin(), programme_.duals().end());
}

Routes Master::routes() const {
    Routes routes;
    for (const PathColumn& path : paths_) {
        if (path.route.share > 0) {
            routes.push_back(path.route);
        }
    }
    return normalised(std::move(routes), network_.demandCount());
}

double Master::priceOpenings(double costWeight) {
    double bound = 0;
    reducedCosts_.clear();
    for (int link = 0; link < network_.linkCount(); ++link) {
        reducedCosts_.push_back(costWeight * states_[link].cost + std::min(0.0, duals_[capacityRow(link)]));
    }

    // A dual of the wrong sign counts as 0, which keeps the bound valid.
    for (int index = 0; index < std::ssize(rows_); ++index) {
        const AddedRow& row = rows_[index];
        const double dual = duals_[firstAddedRow() + index];
        if (row.demand != none && dual < 0) {
            reducedCosts_[row.link] += dual * largestShare(row.demand, row.link);
        } else if (row.demand == none && dual > 0) {
            bound += dual * row.cut.lower;
            for (const auto& [link, factor] : row.cut.terms) {
                reducedCosts_[link] -= dual * factor;
            }
        }
    }

    for (int link = 0; link < network_.linkCount(); ++link) {
        const bool isOpen = !states_[link].mayBeClosed || (states_[link].mayBeOpen && reducedCosts_[link] < 0);
        if (isOpen) {
            bound += reducedCosts_[link];
        }
    }
    return bound;
}

double Master::magnitudeOfPrices() const {
    double magnitude = 0;
    for (int link = 0; link < network_.linkCount(); ++link) {
        if (states_[link].mayBeOpen) {
            magnitude += std::abs(duals_[capacityRow(link)]);
        }
    }
    for (int index = 0; index < std::ssize(rows_); ++index) {
        const AddedRow& row = rows_[index];
        double size = row.demand == none ? std::abs(row.cut.lower) : largestShare(row.demand, row.link);
        for (const lp::Term& term : row.cut.terms) {
            size += term.factor;
        }
        magnitude += size * std::abs(duals_[firstAddedRow() + index]);
    }
    return magnitude;
}

std::vector<double> Master::unitPrices(double costWeight) const {
    std::vector<double> prices(network_.linkCount(), unlimited);
    for (int index = 0; index < network_.linkCount(); ++index) {
        if (const Link& link = network_.links()[index]; states_[index].mayBeOpen) {
            prices[index] =
                costWeight * link.unitCost / scale_ - std::min(0.0, duals_[capacityRow(index)]) / link.capacity;
        }
    }
    return prices;
}

bool Master::price(Objective objective, bool areDualsExact) {
    const bool hasCosts = objective == Objective::Cost;
    const double costWeight = hasCosts ? 1 : 0;
    const double leastGain = hasCosts ? leastPathGain : leastFarkasGain;
    const std::vector<double> perUnit = unitPrices(costWeight);
    double bound = priceOpenings(costWeight);
    double magnitude = magnitudeOfPrices();

    Routes found;
    for (int demand = 0; demand < network_.demandCount(); ++demand) {
        if ((demand + 1) % demandsPerStopCheck == 0 && shouldStop_()) {
            lastBound_ = -unlimited;
            return true;
        }

        // The demand's strong rows put a flat price on their links.
        for (const int row : rowsOf_[demand]) {
            scratch_[rows_[row].link] = std::max(0.0, -duals_[firstAddedRow() + row]);
        }
        const double ceiling = areDualsExact ? duals_[demand] : std::max(duals_[demand], artificialCosts_[demand]);
        const double cost = finder_.find(network_.demands()[demand], {perUnit, scratch_, costWeight / scale_}, ceiling);
        for (const int row : rowsOf_[demand]) {
            scratch_[rows_[row].link] = 0;
        }

        bound += cost;
        magnitude += std::abs(cost);
        if (cost < duals_[demand] - leastGain) {
            found.push_back({demand, finder_.links()});
        }
    }

    bound = lessNoise(bound, magnitude);
    lastBound_ = hasCosts ? network_.paidCost() + scale_ * bound : bound;
    return addPaths(found);
}

bool Master::separate(double leastViolation) {
    const std::size_t before = rows_.size();
    std::vector<int> used;
    for (int demand = 0; demand < network_.demandCount(); ++demand) {
        // Sums the demand's share on each link.
        used.clear();
        for (const int path : pathsOf_[demand]) {
            const Route& route = paths_[path].route;
            if (route.share <= leastShare) {
                continue;
            }
            for (const int link : route.links) {
                used.push_back(link);
                scratch_[link] += route.share;
            }
        }

        for (const int link : used) {
            const double share = std::exchange(scratch_[link], 0);
            const bool slips = openings_[link] < nearlyClosed && share > slippingRatio * openings_[link];
            if (slips || share - largestShare(demand, link) * openings_[link] > leastViolation) {
                addStrongRow(demand, link);
            }
        }
    }
    return rows_.size() > before;
}

void Master::allowArtificials(bool isAllowed) {
    for (int demand = 0; demand < network_.demandCount(); ++demand) {
        programme_.setBounds(artificialColumn(demand), 0, isAllowed ? lp::infinity : 0);
    }
}

void Master::minimise(Objective objective) {
    const bool hasCosts = objective == Objective::Cost;
    for (int link = 0; link < network_.linkCount(); ++link) {
        programme_.setCost(link, hasCosts ? states_[link].cost : 0);
    }
    for (int demand = 0; demand < network_.demandCount(); ++demand) {
        programme_.setCost(artificialColumn(demand), hasCosts ? artificialCosts_[demand] : 1);
    }
    for (int path = 0; path < std::ssize(paths_); ++path) {
        programme_.setCost(firstPathColumn() + path, hasCosts ? paths_[path].cost : 0);
    }
}

bool Master::isCutOff() const {
    return std::any_of(rows_.begin(), rows_.end(), [this](const AddedRow& row) {
        // No factor of a cut is negative.
        double most = 0;
        for (const auto& [link, factor] : row.cut.terms) {
            most += states_[link].mayBeOpen ? factor : 0;
        }
        return row.demand == none && most < lessNoise(row.cut.lower, most);
    });
}

bool Master::isProvenInfeasible() {
    if (isCutOff()) {
        return true;
    }

    allowArtificials(true);
    bool isProven = false;
    while (!shouldStop_()) {
        // Each time, since new paths come with their true costs.
        minimise(Objective::LeftOut);
        if (programme_.solve() != lp::LpStatus::Optimal) {
            break;
        }
        takeSolution();
        lastBound_ = 0;
        const bool goesOn = leftOut_ > farkasTolerance && price(Objective::LeftOut, true);
        if (!goesOn) {
            isProven = lastBound_ > leastFarkasProof;
            break;
        }
    }

    minimise(Objective::Cost);
    allowArtificials(false);
    return isProven;
}

Master::Outcome Master::solve(double cutoff, const std::function<void(double)>& onBound) {
    allowArtificials(settings_.hasArtificials);
    const double leastViolation = settings_.strong == Separation::Off ? unlimited : leastStrongViolation;
    double bound = network_.paidCost();
    int failuresInARow = 0;
    while (!shouldStop_() && failuresInARow < mostFailuresInARow) {
        if (programme_.solve() != lp::LpStatus::Optimal) {
            if (isProvenInfeasible()) {
                return {unlimited};
            }
            ++failuresInARow;
            continue;
        }
        failuresInARow = 0;
        takeSolution();

        const bool hasNewPaths = price(Objective::Cost, true);
        if (lastBound_ > bound && onBound) {
            onBound(lastBound_);
        }
        bound = std::max(bound, lastBound_);
        if (bound >= cutoff) {
            break;
        }

        if (separate(leastViolation) || hasNewPaths) {
            continue;
        }
        if (leftOut_ < leftOutTolerance) {
            return {bound, true};
        }
        // The artificials were too cheap, or there is no solution.
        allowArtificials(false);
    }
    return {bound};
}

double Master::solveRoughly(int steps) {
    allowArtificials(true);
    programme_.solveRoughly(steps);
    takeSolution();
    tidy(roughPatience);
    takeSolution();
    price(Objective::Cost, false);
    separate(leastRoughViolation);
    return lastBound_;
}

double Master::probe(int link, bool isOpen) {
    return network_.paidCost() + scale_ * programme_.probe(link, isOpen ? 1 : 0, probePivots);
}

lp::Mip Master::restricted() const {
    lp::Mip mip;
    mip.rows.assign(network_.demandCount(), {{}, 1, 1});
    for (int link = 0; link < network_.linkCount(); ++link) {
        const int opening = mip.add({0, 1, states_[link].cost, true});
        mip.rows.push_back({{{opening, -1}}, -lp::infinity, 0});
    }
    for (const AddedRow& row : rows_) {
        if (row.demand == none) {
            mip.rows.push_back(row.cut);
        } else {
            mip.rows.push_back({{{row.link, -largestShare(row.demand, row.link)}}, -lp::infinity, 0});
        }
    }

    for (const auto& [route, cost, idleCount] : paths_) {
        const int column = mip.add({0, 1, cost});
        mip.rows[route.demand].terms.push_back({column, 1});
        for (const int link : route.links) {
            mip.rows[capacityRow(link)].terms.push_back({column, loadFactor(route.demand, link)});
        }
        for (const int row : rowsOf_[route.demand]) {
            if (uses(route, rows_[row].link)) {
                mip.rows[firstAddedRow() + row].terms.push_back({column, 1});
            }
        }
    }
    return mip;
}

} // namespace swy::flow
