#include "engine/kinds/flow/methods/shared/master.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace swy::flow {
namespace {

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
    std::vector<double> unitCosts;
    std::vector<double> fixedCosts;
    std::vector<double> spreadCosts;
    for (const Link& link : network.links()) {
        unitCosts.push_back(link.unitCost);
        fixedCosts.push_back(link.fixedCost);
        spreadCosts.push_back(link.unitCost + link.fixedCost / link.capacity);
    }
    // A demand's cost alone can be 0, so each is charged a usual link on top.
    const double usualFixedCost = medianOf(fixedCosts);
    const double usualSpreadCost = medianOf(spreadCosts);
    Routes alone;
    for (int demand = 0; demand < network.demandCount(); ++demand) {
        programme_.addRow({{}, 1, 1});
        const double cost =
            shouldStop_() ? unlimited : finder_.find(network.demands()[demand], {unitCosts, fixedCosts, 1}, unlimited);
        artificialCosts_.push_back((std::isfinite(cost) ? cost : 0) + usualFixedCost +
                                   usualSpreadCost * network.demands()[demand].quantity);
        if (std::isfinite(cost)) {
            alone.push_back({demand, finder_.links()});
        }
    }
    const double total = std::accumulate(artificialCosts_.begin(), artificialCosts_.end(), 0.0);
    const double dearest = fixedCosts.empty() ? 0 : *std::max_element(fixedCosts.begin(), fixedCosts.end());
    scale_ = std::max({total / 1e4, dearest / 1e9, 1e-9});
    for (int link = 0; link < network.linkCount(); ++link) {
        programme_.addRow({{}, -lp::infinity, 0});
    }
    for (int link = 0; link < network.linkCount(); ++link) {
        states_[link].cost = fixedCosts[link] / scale_;
        programme_.addColumn({0, 1, states_[link].cost}, std::vector<lp::Entry>{{capacityRow(link), -1}});
    }
    for (int demand = 0; demand < network.demandCount(); ++demand) {
        double& cost = artificialCosts_[demand];
        cost = 1 + 10 * (cost + total / network.demandCount()) / scale_;
        programme_.addColumn({0, lp::infinity, cost}, std::vector<lp::Entry>{{demand, 1}});
    }
    for (int link = 0; link < network.linkCount(); ++link) {
        confine(link, fixedCosts[link] > 0, true);
    }
    addPaths(alone);
}

void Master::confine(int link, bool mayBeClosed, bool mayBeOpen) {
    states_[link].mayBeClosed = mayBeClosed;
    states_[link].mayBeOpen = mayBeOpen;
    const double least = settings_.hasDeepDuals && mayBeOpen ? -1 : 0;
    programme_.setBounds(link, mayBeClosed ? least : 1, mayBeOpen ? 1 : 0);
}

void Master::setFixedCost(int link, double cost) {
    programme_.setCost(link, states_[link].cost = std::min(cost / scale_, 1e9));
}

double Master::largestShare(int demand, int link) const {
    return std::min(1.0, network_.links()[link].capacity / network_.demands()[demand].quantity);
}

void Master::addPaths(const Routes& routes) {
    const std::size_t before = paths_.size();
    std::vector<lp::Entry> entries;
    for (const Route& route : routes) {
        std::vector<int>& known = pathsOf_[route.demand];
        if (std::any_of(known.begin(), known.end(),
                        [&](int path) { return paths_[path].route.links == route.links; })) {
            continue;
        }
        const double quantity = network_.demands()[route.demand].quantity;
        double cost = 0;
        entries.assign(1, {route.demand, 1});
        for (const int link : route.links) {
            cost += quantity * network_.links()[link].unitCost / scale_;
            entries.push_back({capacityRow(link), quantity / network_.links()[link].capacity});
        }
        for (const int row : rowsOf_[route.demand]) {
            if (uses(route, rows_[row].link)) {
                entries.push_back({firstAddedRow() + row, 1});
            }
        }
        programme_.addColumn({0, lp::infinity, cost}, entries);
        known.push_back(static_cast<int>(paths_.size()));
        paths_.push_back({{route.demand, route.links}, cost});
    }
    for (std::size_t path = before; path < paths_.size() && settings_.strong == Separation::Static; ++path) {
        for (const int link : paths_[path].route.links) {
            addStrongRow(paths_[path].route.demand, link);
        }
    }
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
    if (8 * (columns.size() + rows.size()) <= paths_.size() + rows_.size()) {
        return;
    }
    programme_.remove(columns, rows);
    std::erase_if(paths_, [patience](const PathColumn& path) { return path.idleCount >= patience; });
    std::erase_if(rows_, [patience](const AddedRow& row) { return row.idleCount >= patience; });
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
        bound += isOpen ? reducedCosts_[link] : 0;
    }
    return bound;
}

// The bound is Lagrange's, so it holds however inexact the duals are.
bool Master::price(double costWeight, bool isExact) {
    double bound = priceOpenings(costWeight);
    std::vector<double> perUnit(network_.linkCount(), unlimited);
    for (int index = 0; index < network_.linkCount(); ++index) {
        if (const Link& link = network_.links()[index]; states_[index].mayBeOpen) {
            perUnit[index] =
                costWeight * link.unitCost / scale_ - std::min(0.0, duals_[capacityRow(index)]) / link.capacity;
        }
    }
    Routes found;
    for (int demand = 0; demand < network_.demandCount(); ++demand) {
        if (demand % 64 == 63 && shouldStop_()) {
            lastBound_ = -unlimited;
            return true;
        }
        for (const int row : rowsOf_[demand]) {
            scratch_[rows_[row].link] = std::max(0.0, -duals_[firstAddedRow() + row]);
        }
        const double ceiling = isExact ? duals_[demand] : std::max(duals_[demand], artificialCosts_[demand]);
        const double cost = finder_.find(network_.demands()[demand], {perUnit, scratch_, costWeight / scale_}, ceiling);
        bound += cost;
        if (cost < duals_[demand] - (costWeight > 0 ? 1e-6 : 1e-9)) {
            found.push_back({demand, finder_.links()});
        }
        for (const int row : rowsOf_[demand]) {
            scratch_[rows_[row].link] = 0;
        }
    }
    lastBound_ = costWeight > 0 ? network_.paidCost() + scale_ * bound : bound;
    const std::size_t before = paths_.size();
    addPaths(found);
    return paths_.size() > before;
}

bool Master::separate(double leastViolation) {
    const std::size_t before = rows_.size();
    std::vector<int> used;
    for (int demand = 0; demand < network_.demandCount(); ++demand) {
        used.clear();
        for (const int path : pathsOf_[demand]) {
            const Route& route = paths_[path].route;
            for (std::size_t step = 0; step < route.links.size() && route.share > 1e-8; ++step) {
                scratch_[used.emplace_back(route.links[step])] += route.share;
            }
        }
        for (const int link : used) {
            // A small demand can slip through the capacity row of a link that is all but closed.
            const double share = std::exchange(scratch_[link], 0);
            const bool slips = openings_[link] < 1e-6 && share > 10 * openings_[link];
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

void Master::weighCosts(bool areReal) {
    for (int link = 0; link < network_.linkCount(); ++link) {
        programme_.setCost(link, areReal ? states_[link].cost : 0);
    }
    for (int demand = 0; demand < network_.demandCount(); ++demand) {
        programme_.setCost(artificialColumn(demand), areReal ? artificialCosts_[demand] : 1);
    }
    for (int path = 0; path < std::ssize(paths_); ++path) {
        programme_.setCost(firstPathColumn() + path, areReal ? paths_[path].cost : 0);
    }
}

bool Master::isProvenInfeasible() {
    allowArtificials(true);
    bool isProven = false;
    for (bool goesOn = true; goesOn && !shouldStop_();) {
        weighCosts(false);
        if (const lp::LpStatus status = programme_.solve(); status != lp::LpStatus::Optimal) {
            // Only the cuts can be at fault.
            isProven = status == lp::LpStatus::Infeasible && !rows_.empty();
            break;
        }
        takeSolution();
        lastBound_ = 0;
        goesOn = leftOut_ > 1e-9 && price(0, true);
        isProven = !goesOn && lastBound_ > 1e-7;
    }
    weighCosts(true);
    allowArtificials(false);
    return isProven;
}

Master::Outcome Master::solve(double cutoff, const std::function<void(double)>& onBound) {
    allowArtificials(settings_.hasArtificials);
    const double leastViolation = settings_.strong == Separation::Off ? unlimited : 0.01;
    double bound = network_.paidCost();
    for (int failuresInARow = 0; !shouldStop_() && failuresInARow < 3;) {
        if (programme_.solve() != lp::LpStatus::Optimal) {
            if (isProvenInfeasible()) {
                return {unlimited};
            }
            ++failuresInARow;
            continue;
        }
        failuresInARow = 0;
        takeSolution();
        const bool hasNewPaths = price(1, true);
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
        if (leftOut_ < 1e-6) {
            return {bound, true};
        }
        allowArtificials(false);
    }
    return {bound};
}

double Master::solveRoughly(int steps) {
    allowArtificials(true);
    programme_.solveRoughly(steps);
    takeSolution();
    tidy(3);
    takeSolution();
    price(1, false);
    separate(0.005);
    return lastBound_;
}

double Master::probe(int link, bool isOpen) {
    return network_.paidCost() + scale_ * programme_.probe(link, isOpen ? 1 : 0, 25);
}

lp::Mip Master::restricted() const {
    lp::Mip mip;
    mip.rows.assign(network_.demandCount(), {{}, 1, 1});
    for (int link = 0; link < network_.linkCount(); ++link) {
        mip.rows.push_back({{{mip.add({0, 1, states_[link].cost, true}), -1}}, -lp::infinity, 0});
    }
    for (const AddedRow& row : rows_) {
        mip.rows.push_back(row.demand == none
                               ? row.cut
                               : lp::Row{{{row.link, -largestShare(row.demand, row.link)}}, -lp::infinity, 0});
    }
    for (const auto& [route, cost, idleCount] : paths_) {
        const int column = mip.add({0, 1, cost});
        mip.rows[route.demand].terms.push_back({column, 1});
        for (const int link : route.links) {
            mip.rows[capacityRow(link)].terms.push_back(
                {column, network_.demands()[route.demand].quantity / network_.links()[link].capacity});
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
