#include "engine/kinds/freight/methods/shared/relaxation.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <set>

namespace swy::freight {
namespace {

// Beyond these, the pricer's table of completions takes too long to fill, or the LP has too many transfer columns.
constexpr double mostCompletionSteps = 3e7;
constexpr int mostCarsPriced = 5000;
constexpr std::size_t mostTransferChoices = 200'000;

// More slots tighten the bound, and slow the LP.
constexpr int slotRowBudget = 1300;
constexpr int mostBoundSlots = 24;

/// Costs are scaled so that no direct train costs more, which suits the LP's tolerances.
constexpr double dearestScaledTrain = 1000;
/// Far above that. Leaving a shipment out keeps every branch solvable, and can only lower the bound.
constexpr double scaledOmissionCost = 2e4;

// The weight of the best duals so far in those that are priced. Below the root, the LP starts near its end.
constexpr double rootSmoothing = 0.85;
constexpr double nodeSmoothing = 0.5;
// Each round that leaves the duals as they were lowers it, and so many in a row end the node.
constexpr double smoothingLostByStall = 0.3;
constexpr int mostStalledRounds = 8;
/// An exact pricing is dear, and worth it only where it can gain this share of what is left.
constexpr double worthwhileGainShare = 0.5;
/// A node branches once pricing can gain less than this share of what it lacks to the cutoff.
constexpr double tailingOffShare = 0.03;
/// Counts that are nearer to a whole number are not branched on.
constexpr double wholeCountTolerance = 1e-4;

// Idle tours slow the LP, but so does removing a few at a time.
constexpr int idleSolvesToDrop = 12;
constexpr int droppedAtOnce = 500;

double relaxationScaleOf(const Scenario& scenario) {
    double km = 0;
    for (const Shipment& shipment : scenario.shipments) {
        km = std::max(km, scenario.km(shipment.from, shipment.to));
    }
    const double dearest = scenario.engineCost + scenario.kmCost * km;
    return dearest > 0 ? dearest / dearestScaledTrain : 1;
}

} // namespace

bool Relaxation::suits(const Scenario& scenario) {
    std::set<int> stations;
    for (const Shipment& shipment : scenario.shipments) {
        stations.insert({shipment.from, shipment.to});
    }
    const double completionSteps = std::pow(static_cast<double>(stations.size()), 2) * scenario.maxCars;
    const std::size_t transferChoices = scenario.shipments.size() * scenario.hubs.size() * scenario.hubs.size();
    return completionSteps < mostCompletionSteps && scenario.maxCars <= mostCarsPriced &&
           transferChoices < mostTransferChoices;
}

Relaxation::Relaxation(const Scenario& scenario, Hooks hooks)
    : scenario_(scenario), hooks_(std::move(hooks)), programme_(hooks_.shouldStop, lp::Workload::ManyShortSolves),
      scale_(relaxationScaleOf(scenario)), pricers_{TourPricer(scenario, inbound, scale_),
                                                    TourPricer(scenario, outbound, scale_)} {
    for (std::size_t shipment = 0; shipment < scenario.shipments.size(); ++shipment) {
        programme_.addRow({{}, 1});
    }

    cutSlots();
    for (const Shipment& shipment : scenario.shipments) {
        for (const Hub& hub : scenario.hubs) {
            const auto [first, last] = windowAt(scenario, hub, shipment);
            for (int slot = 0; slot < slotCount(); ++slot) {
                const bool canBeThere = first <= last && slotOf(first) <= slot && slot <= slotOf(last);
                rows_.push_back(canBeThere ? programme_.addRow({{}, 0}) : none);
            }
        }
    }

    addCounts();
    for (int shipment = 0; shipment < std::ssize(scenario.shipments); ++shipment) {
        addShipment(shipment);
    }
    firstTour_ = programme_.columnCount();
}

void Relaxation::cutSlots() {
    std::vector<int> firsts;
    std::vector<int> lasts;
    bool hasChanges = false;
    for (const Shipment& shipment : scenario_.shipments) {
        for (const Hub& hub : scenario_.hubs) {
            if (const auto [first, last] = windowAt(scenario_, hub, shipment); first <= last) {
                firsts.push_back(first);
                lasts.push_back(last);
                hasChanges = hasChanges || (shipment.from != hub.node && shipment.to != hub.node);
            }
        }
    }
    if (firsts.empty()) {
        borders_ = {0, 1};
        return;
    }
    std::sort(firsts.begin(), firsts.end());
    std::sort(lasts.begin(), lasts.end());

    // One slot does if no shipment changes trains and all windows end together.
    int count = 1;
    if (hasChanges || lasts.front() != lasts.back()) {
        count = std::clamp(slotRowBudget / static_cast<int>(firsts.size()), 1, mostBoundSlots);
    }

    // The inner borders divide the median window evenly.
    const auto [low, high] = std::minmax(firsts[firsts.size() / 2], lasts[lasts.size() / 2]);
    borders_ = {firsts.front()};
    for (int slot = 1; slot < count; ++slot) {
        const int border = low + static_cast<int>((high - low) * (slot - 0.5) / (count - 1));
        if (border > borders_.back() && border <= lasts.back()) {
            borders_.push_back(border);
        }
    }
    borders_.push_back(lasts.back() + 1);
}

int Relaxation::slotOf(int time) const {
    return static_cast<int>(std::upper_bound(borders_.begin() + 1, borders_.end() - 1, time) - borders_.begin()) - 1;
}

void Relaxation::addCounts() {
    const auto addRows = [this](int count) {
        std::vector<int> rows(count);
        std::generate(rows.begin(), rows.end(), [this] { return programme_.addRow({{}, 0}); });
        return rows;
    };
    const auto addWhole = [this](double cost, const std::vector<lp::Entry>& entries) {
        wholeColumns_.push_back(programme_.addColumn({0, lp::infinity, cost / scale_}, entries));
    };

    // A hub's stock row lets no more engines leave it than come.
    engineRow_ = addRows(1).front();
    const std::vector<int> stockRows = addRows(hubCount());
    countRows_ = {addRows(hubCount()), addRows(hubCount())};

    // An empty locked transfer runs besides those that carry cars.
    std::vector<double> emptyCounts(static_cast<std::size_t>(hubCount()) * hubCount());
    for (const auto& [id, working] : scenario_.lockedTrains) {
        if (working.type == TrainType::Transfer && working.shipments.empty()) {
            ++emptyCounts[working.from * hubCount() + working.to];
        }
    }
    for (const double count : emptyCounts) {
        transferRows_.push_back(programme_.addRow({{}, count}));
    }

    addWhole(scenario_.engineCost, {{engineRow_, 1}});
    for (int hub = 0; hub < hubCount(); ++hub) {
        // An extra engine is a pickup without a tour.
        addWhole(0, {{engineRow_, -1}, {stockRows[hub], 1}, {countRows_[inbound][hub], 1}});
        addWhole(0, {{stockRows[hub], -1}, {countRows_[outbound][hub], 1}});
    }
    for (int from = 0; from < hubCount(); ++from) {
        for (int to = 0; to < hubCount(); ++to) {
            if (const double km = kmBetweenHubs(scenario_, from, to); from != to && scenario_.allows(km)) {
                addWhole(km * scenario_.kmCost,
                         {{stockRows[from], -1}, {stockRows[to], 1}, {transferRows_[from * hubCount() + to], 1}});
            }
        }
    }
}

double Relaxation::mostValue() const {
    // A shipment has a train to each hub and one from the last. Before each such train or locked one, an engine runs
    // empty between two hubs once at most.
    const auto trains =
        static_cast<double>(scenario_.shipments.size() * (hubCount() + 1) + scenario_.lockedTrains.size());
    return 2 * trains;
}

void Relaxation::addShipment(int index) {
    const Shipment& shipment = scenario_.shipments[index];
    programme_.addColumn({0, lp::infinity, scaledOmissionCost}, std::vector<lp::Entry>{{index, 1}});
    if (canGoDirect(scenario_, shipment)) {
        wholeColumns_.push_back(programme_.addColumn(
            {0, lp::infinity, scenario_.km(shipment.from, shipment.to) * scenario_.kmCost / scale_},
            std::vector<lp::Entry>{{index, 1}, {engineRow_, -1}}));
    }
    for (int hub = 0; hub < hubCount(); ++hub) {
        for (int slot = 0; slot < slotCount(); ++slot) {
            if (rowAt(index, hub, slot) != none) {
                addMoves(index, hub, slot);
            }
        }
    }
}

void Relaxation::addMoves(int index, int hub, int slot) {
    const Shipment& shipment = scenario_.shipments[index];
    const Hub& here = scenario_.hubs[hub];
    const int row = rowAt(index, hub, slot);
    const auto add = [this](const std::vector<lp::Entry>& entries) { programme_.addColumn({}, entries); };

    if (here.node == shipment.to) {
        add({{row, -1}, {index, 1}});
        return;
    }
    if (here.node == shipment.from) {
        add({{row, 1}});
    } else if (slot + 1 < slotCount() && rowAt(index, hub, slot + 1) != none) {
        add({{row, -1}, {rowAt(index, hub, slot + 1), 1}});
    }

    const int leaves = std::max(borders_[slot], windowAt(scenario_, here, shipment).first);
    for (int to = 0; to < hubCount(); ++to) {
        const auto [first, last] = windowAt(scenario_, scenario_.hubs[to], shipment);
        const int shunted = std::max(first, leaves + shuntedAfter(scenario_, hub, to));
        if (to != hub && shunted <= last) {
            add({{row, -1},
                 {rowAt(index, to, slotOf(shunted)), 1},
                 {transferRows_[hub * hubCount() + to], -1.0 * shipment.cars / scenario_.maxCars}});
        }
    }
}

void Relaxation::addTour(int side, int hub, int slot, const TourPricer::Tour& tour) {
    std::map<int, double> factors{{countRows_[side][hub], -1}};
    for (const int shipment : tour.shipments) {
        // The shipment's own row is the one that delivers it.
        const bool delivers = side == outbound;
        factors[shipment] += delivers ? 1 : 0;
        factors[rowAt(shipment, hub, slot)] += delivers ? -1 : 1;
    }
    programme_.addColumn({0, lp::infinity, tour.km * scenario_.kmCost / scale_}, lp::entriesOf(factors));
    idleCounts_.push_back(0);
}

TourPricer::Result Relaxation::priceAt(int side, int hub, int slot, const std::vector<double>& duals, double ceiling,
                                       bool isThorough) {
    std::vector<double> profits(scenario_.shipments.size());
    for (int shipment = 0; shipment < std::ssize(profits); ++shipment) {
        if (const int row = rowAt(shipment, hub, slot); row != none) {
            profits[shipment] = scale_ * (side == inbound ? duals[row] : duals[shipment] - duals[row]);
        }
    }

    // A pickup may be shunted in the slot's last minute, and a delivery leave in its first.
    const int deadline = side == inbound ? borders_[slot + 1] - 1 - scenario_.hubs[hub].shuntMinutes : -borders_[slot];
    return pricers_[side].price(hub, deadline, profits, ceiling, isThorough, hooks_.shouldStop);
}

Relaxation::Pricing Relaxation::price(const std::vector<double>& duals, bool isThorough) {
    // Each tour has a shipment of its own, and each on a side an engine of its own.
    auto mostTours = static_cast<double>(scenario_.shipments.size());
    if (scenario_.engineCost > 0) {
        mostTours = std::min(mostTours, hooks_.incumbent() / scenario_.engineCost);
    }
    Pricing pricing;
    for (const int side : sides) {
        // The most that any tour may gain, and the most that one that was found does.
        double worst = 0;
        double worstFound = 0;
        for (int place = 0; place < hubCount() * slotCount(); ++place) {
            const int hub = place / slotCount();
            const int slot = place % slotCount();
            const double ceiling = -scale_ * duals[countRows_[side][hub]];
            const TourPricer::Result result = priceAt(side, hub, slot, duals, ceiling, isThorough);

            worst = std::max(worst, ceiling - result.least);
            for (const TourPricer::Tour& tour : result.tours) {
                addTour(side, hub, slot, tour);
                ++pricing.addedCount;
                worstFound = std::max(worstFound, ceiling - tour.value);
            }
        }
        pricing.shortfall += mostTours * worst;
        pricing.foundShortfall += mostTours * worstFound;
    }
    return pricing;
}

// Both points are feasible for all columns but the tours, so any mixture of them gives a bound.
bool Relaxation::generate(const Duals& last, Duals& centre, double smoothing, double& bound) {
    // Each mixture that yields no tour is followed by one nearer to the LP's duals.
    for (int misses = 1;; ++misses) {
        const double weight = std::max(0.0, 1 - misses * (1 - smoothing));
        Duals mixed{last.values, std::lerp(last.objective, centre.objective, weight)};
        std::transform(last.values.begin(), last.values.end(), centre.values.begin(), mixed.values.begin(),
                       [weight](double one, double other) { return std::lerp(one, other, weight); });

        Pricing pricing = price(mixed.values, false);
        const double worthwhileBound = bound + worthwhileGainShare * (last.objective - bound);
        if (pricing.addedCount == 0 || mixed.objective - pricing.foundShortfall > worthwhileBound) {
            pricing = price(mixed.values, true);
        }

        bound = std::max(bound, mixed.objective - pricing.shortfall);
        mixed.estimate = mixed.objective - pricing.foundShortfall;
        if (mixed.estimate > centre.estimate) {
            centre = std::move(mixed);
        }
        if (pricing.addedCount > 0 || weight == 0 || hooks_.shouldStop()) {
            return pricing.addedCount > 0;
        }
    }
}

void Relaxation::dropIdleTours() {
    std::vector<int> stale;
    for (int tour = 0; tour < std::ssize(idleCounts_); ++tour) {
        idleCounts_[tour] = programme_.isColumnIdle(firstTour_ + tour) ? idleCounts_[tour] + 1 : 0;
        if (idleCounts_[tour] >= idleSolvesToDrop) {
            stale.push_back(firstTour_ + tour);
        }
    }

    if (std::ssize(stale) > std::max(droppedAtOnce, programme_.rowCount())) {
        programme_.remove(stale, {});
        std::erase_if(idleCounts_, [](int count) { return count >= idleSolvesToDrop; });
    }
}

void Relaxation::applyBranches(const lp::Subproblem& node) {
    std::map<int, std::pair<double, double>> ranges;
    for (const int column : wholeColumns_) {
        ranges[column] = {0, lp::infinity};
    }
    for (const auto& [column, lower, upper] : node.branches) {
        ranges[column] = {std::max(ranges[column].first, lower), std::min(ranges[column].second, upper)};
    }
    for (const auto& [column, range] : ranges) {
        programme_.setBounds(column, range.first, range.second);
    }
}

lp::NodeOutcome Relaxation::branch(double bound, const std::vector<double>& values) const {
    for (const int column : wholeColumns_) {
        if (const double value = values[column]; std::abs(value - std::round(value)) > wholeCountTolerance) {
            return {bound,
                    {{{.key = column, .lower = std::ceil(value)}}, {{.key = column, .upper = std::floor(value)}}}};
        }
    }
    return {bound};
}

lp::NodeOutcome Relaxation::solve(const lp::Subproblem& node) {
    applyBranches(node);

    const bool isRoot = node.branches.empty();
    double bound = node.bound;
    std::vector<double> values;
    Duals centre{std::vector<double>(programme_.rowCount())};
    std::vector<double> previous;
    int stalls = 0;
    while (bound < node.cutoff && stalls < mostStalledRounds) {
        dropIdleTours();
        if (const lp::LpStatus status = programme_.solve(); status != lp::LpStatus::Optimal || hooks_.shouldStop()) {
            // No tour can mend the counts.
            return {status == lp::LpStatus::Infeasible ? unlimited : bound};
        }
        const Duals last{{programme_.duals().begin(), programme_.duals().end()},
                         scale_ * programme_.provenBound(mostValue())};
        values.assign(programme_.values().begin(), programme_.values().begin() + firstTour_);

        // Tours that suit the mixture only leave the LP as it was.
        stalls = last.values == previous ? stalls + 1 : 0;
        previous = last.values;
        const double smoothing = (isRoot ? rootSmoothing : nodeSmoothing) - smoothingLostByStall * stalls;
        const bool hasNewTours = generate(last, centre, smoothing, bound);
        if (isRoot) {
            hooks_.onRootBound(bound);
        }

        const bool tailsOff =
            std::isfinite(node.cutoff) && last.objective - bound < tailingOffShare * (node.cutoff - last.objective);
        if (!hasNewTours || tailsOff) {
            break;
        }
    }

    if (bound >= node.cutoff) {
        return {bound};
    }
    return branch(bound, values);
}

} // namespace swy::freight
