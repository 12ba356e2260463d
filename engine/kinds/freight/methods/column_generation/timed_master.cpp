#include "engine/kinds/freight/methods/column_generation/timed_master.h"

#include "engine/kinds/freight/timing.h"

#include <algorithm>

namespace swy::freight {
namespace {

/// The items with the most profit that fit.
std::vector<int> knapsack(const Scenario& scenario, const std::vector<double>& profits) {
    std::vector<std::pair<double, std::vector<int>>> best(scenario.maxCars + 1);
    for (int item = 0; item < std::ssize(profits); ++item) {
        const int cars = scenario.shipments[item].cars;
        for (int room = scenario.maxCars; room >= cars && profits[item] > 1e-9; --room) {
            if (best[room - cars].first + profits[item] > best[room].first) {
                best[room] = best[room - cars];
                best[room].first += profits[item];
                best[room].second.push_back(item);
            }
        }
    }
    return best.back().second;
}

int sideOf(const Working& working) {
    return working.type == TrainType::Pickup ? inbound : outbound;
}

bool isTour(const Working& working) {
    return working.type == TrainType::Pickup || working.type == TrainType::Delivery;
}

} // namespace

TimedMaster::TimedMaster(const Scenario& scenario, int mostSlots, std::function<bool()> shouldStop)
    : scenario_(scenario), shouldStop_(shouldStop),
      programme_(std::move(shouldStop), lp::Workload::ManyShortSolves), pricers_{TourPricer(scenario, inbound),
                                                                                 TourPricer(scenario, outbound)} {
    const auto count = static_cast<int>(scenario.shipments.size());
    layGrid(mostSlots);
    for (int row = 0; row < 2 * count; ++row) {
        // Inequalities keep the duals on one side, which makes them far steadier.
        programme_.addRow(row < count ? lp::Row{{}, -lp::infinity, 1} : lp::Row{{}, 1});
    }
    for (const Shipment& shipment : scenario.shipments) {
        for (int place = 0; place < hubCount() * slotCount_; ++place) {
            const Hub& hub = scenario.hubs[place / slotCount_];
            const auto [first, last] = windowAt(scenario, hub, shipment);
            const int time = timeOf(place % slotCount_);
            rows_.push_back(first <= time && time <= last ? programme_.addRow({{}, 0}) : none);
        }
    }
    for (int place = 0; place < hubCount() * slotCount_; ++place) {
        engineRows_.push_back(programme_.addRow({{}, 0}));
        yardRows_.push_back(programme_.addRow(
            {{},
             -lp::infinity,
             1.0 * scenario.hubs[place / slotCount_].capacity.value_or(1'000'000'000) / scenario.maxCars}));
    }
    for (int row = 0; row < 2 * count; ++row) {
        programme_.setBounds(addColumn(0, {{row, 1}}), 0, 0);
    }
    for (int place = 0; place < hubCount() * slotCount_; ++place) {
        addWaiting(place / slotCount_, place % slotCount_);
    }
    firstStandIn_ = programme_.columnCount();
    for (int place = 0; place < hubCount() * slotCount_; ++place) {
        addStandIns(place / slotCount_, place % slotCount_);
    }
    for (int index = 0; index < count; ++index) {
        if (const Shipment& shipment = scenario.shipments[index]; canGoDirect(scenario, shipment)) {
            const Column& train = columns_.emplace_back(
                Column{{TrainType::Direct, none, none, {index}}, 0, scenario.km(shipment.from, shipment.to)});
            programme_.addColumn({0, lp::infinity, costOf(train)}, entriesOf(train));
        }
    }
}

void TimedMaster::layGrid(int mostSlots) {
    std::vector<int> firsts{0};
    std::vector<int> lasts{0};
    for (const Hub& hub : scenario_.hubs) {
        step_ = std::max(step_, hub.shuntMinutes);
        for (const Shipment& shipment : scenario_.shipments) {
            if (const auto [first, last] = windowAt(scenario_, hub, shipment); first <= last) {
                firsts.push_back(first);
                lasts.push_back(last);
            }
        }
    }
    std::sort(firsts.begin(), firsts.end());
    std::sort(lasts.rbegin(), lasts.rend());
    const std::size_t outliers = firsts.size() / 4;
    first_ = firsts[outliers];
    const int span = std::max(0, lasts[outliers] - first_);
    step_ = std::max(step_, span / std::max(1, mostSlots - 1));
    slotCount_ = std::min(mostSlots, span / step_ + 1);
}

int TimedMaster::addColumn(double cost, const std::vector<lp::Entry>& entries) {
    return programme_.addColumn({0, lp::infinity, costs_.emplace_back(cost)}, entries);
}

void TimedMaster::addWaiting(int hub, int slot) {
    const int place = placeOf(hub, slot);
    addColumn(slot == 0 ? scenario_.engineCost : 0,
              slot == 0 ? std::vector<lp::Entry>{{engineRows_[place], 1}}
                        : std::vector<lp::Entry>{{engineRows_[place - 1], -1}, {engineRows_[place], 1}});
    const auto count = static_cast<int>(scenario_.shipments.size());
    for (int index = 0; index < count; ++index) {
        const Shipment& shipment = scenario_.shipments[index];
        const int row = rowAt(index, hub, slot);
        if (row == none) {
            continue;
        }
        if (shipment.from == scenario_.hubs[hub].node) {
            addColumn(0, {{index, 1}, {row, 1}});
        } else if (shipment.to == scenario_.hubs[hub].node) {
            addColumn(0, {{count + index, 1}, {row, -1}});
        } else if (slot > 0 && rowAt(index, hub, slot - 1) != none) {
            addColumn(0, {{rowAt(index, hub, slot - 1), -1},
                          {row, 1},
                          {yardRows_[place], 1.0 * shipment.cars / scenario_.maxCars}});
        }
    }
}

void TimedMaster::addStandIns(int hub, int slot) {
    std::vector<Column> trains{{{TrainType::Pickup, none, hub}, slot}, {{TrainType::Delivery, hub, none}, slot}};
    for (int to = 0; to < hubCount(); ++to) {
        if (to != hub && arrivalSlot(hub, to, slot) < slotCount_) {
            trains.push_back({{TrainType::Transfer, hub, to}, slot});
        }
    }
    for (Column& train : trains) {
        const Working& working = train.working;
        for (int index = 0; index < std::ssize(scenario_.shipments); ++index) {
            const Shipment& shipment = scenario_.shipments[index];
            train.km = scenario_.km(working.from != none ? scenario_.hubs[working.from].node : shipment.from,
                                    working.to != none ? scenario_.hubs[working.to].node : shipment.to);
            std::map<int, double> factors;
            if (scenario_.allows(train.km) &&
                enterShipment(train, index, [&factors](int row, double factor) { factors[row] += factor; })) {
                const double detour = scenario_.kmCost * train.km * (isTour(working) ? 0.3 : 0.05);
                addColumn((costOf(train) + detour + 1e-3) * shipment.cars / scenario_.maxCars, lp::entriesOf(factors));
            }
        }
    }
}

bool TimedMaster::raiseStandIns() {
    constexpr int mostRaises = 250;
    const std::span<const double> values = programme_.values().first(costs_.size()).subspan(firstStandIn_);
    if (std::none_of(values.begin(), values.end(), [](double value) { return value > 1e-6; })) {
        return false;
    }
    ++raiseCount_;
    for (int column = firstStandIn_; column < std::ssize(costs_); ++column) {
        raiseCount_ < mostRaises ? programme_.setCost(column, costs_[column] *= 1.03)
                                 : programme_.setBounds(column, 0, 0);
    }
    return true;
}

int TimedMaster::arrivalSlot(int from, int to, int slot) const {
    return slot +
           std::max(1, (lagBetween(scenario_, from, to) - scenario_.hubs[from].shuntMinutes + step_ - 1) / step_);
}

// A yard row counts the cars that stand there just before its point.
bool TimedMaster::enterShipment(const Column& train, int shipment,
                                const std::function<void(int, double)>& enter) const {
    const Working& working = train.working;
    const int arrival =
        working.type == TrainType::Transfer ? arrivalSlot(working.from, working.to, train.slot) : train.slot;
    const int taken = working.from != none ? rowAt(shipment, working.from, train.slot) : shipment;
    const int left = working.to != none ? rowAt(shipment, working.to, arrival)
                                        : static_cast<int>(scenario_.shipments.size()) + shipment;
    const Shipment& own = scenario_.shipments[shipment];
    if (taken == none || left == none || (working.from != none && scenario_.hubs[working.from].node == own.to) ||
        (working.to != none && scenario_.hubs[working.to].node == own.from)) {
        return false;
    }
    enter(taken, working.from != none ? -1 : 1);
    enter(left, 1);
    if (working.to != none && scenario_.hubs[working.to].node != own.to) {
        enter(yardRows_[placeOf(working.to, arrival)], 1.0 * own.cars / scenario_.maxCars);
        if (working.from != none &&
            timeOf(train.slot) + scenario_.minutes(scenario_.hubs[working.from].node, scenario_.hubs[working.to].node) <
                timeOf(arrival - 1)) {
            enter(yardRows_[placeOf(working.to, arrival - 1)], 1.0 * own.cars / scenario_.maxCars);
        }
    }
    return true;
}

std::vector<lp::Entry> TimedMaster::entriesOf(const Column& train) const {
    const Working& working = train.working;
    std::map<int, double> factors;
    if (working.from != none) {
        factors[engineRows_[placeOf(working.from, train.slot)]] = -1;
    }
    if (working.to != none) {
        factors[engineRows_[placeOf(working.to, working.from != none ? arrivalSlot(working.from, working.to, train.slot)
                                                                     : train.slot)]] = 1;
    }
    for (const int shipment : working.shipments) {
        enterShipment(train, shipment, [&factors](int row, double factor) { factors[row] += factor; });
    }
    return lp::entriesOf(factors);
}

double TimedMaster::costOf(const Column& train) const {
    return isSeeking_ ? 0 : train.km * scenario_.kmCost + (train.working.from == none ? scenario_.engineCost : 0);
}

double TimedMaster::reducedCost(const Column& train, std::span<const double> duals) const {
    double cost = costOf(train);
    for (const auto& [row, factor] : entriesOf(train)) {
        cost -= factor * duals[row];
    }
    return cost;
}

bool TimedMaster::isAllowed(const Column& train, int shipment) const {
    return train.working.type != TrainType::Pickup || !barred_.contains({shipment, train.working.to});
}

bool TimedMaster::isWanted(const Column& train, int shipment) const {
    return isAllowed(train, shipment) && !(isTour(train.working) && settled_[sideOf(train.working)].contains(shipment));
}

std::vector<double> TimedMaster::profitsOn(const Column& train, std::span<const double> duals) const {
    std::vector<double> profits(scenario_.shipments.size());
    for (int shipment = 0; shipment < std::ssize(profits); ++shipment) {
        if (isWanted(train, shipment)) {
            enterShipment(train, shipment, [&](int row, double factor) { profits[shipment] += factor * duals[row]; });
        }
    }
    return profits;
}

void TimedMaster::propose(Column train) {
    const auto isSame = [&train](const Column& other) {
        return other.slot == train.slot && other.working.from == train.working.from &&
               other.working.to == train.working.to && other.working.shipments == train.working.shipments;
    };
    const std::vector<int>& shipments = train.working.shipments;
    if (std::all_of(shipments.begin(), shipments.end(), [&](int shipment) { return isWanted(train, shipment); }) &&
        reducedCost(train, duals_) < -1e-5 && std::none_of(columns_.begin(), columns_.end(), isSame)) {
        programme_.addColumn({0, lp::infinity, costOf(train)}, entriesOf(train));
        columns_.push_back({std::move(train.working), train.slot, train.km});
    }
}

void TimedMaster::priceTours(int side, int hub, int slot, std::span<const double> duals, bool isThorough) {
    Column train{side == inbound ? Working{TrainType::Pickup, none, hub} : Working{TrainType::Delivery, hub, none},
                 slot};
    const int deadline = side == inbound ? timeOf(slot) - scenario_.hubs[hub].shuntMinutes : -timeOf(slot);
    // The pricer always charges km, so while they are free, profits are made to outweigh them.
    const double weight = isSeeking_ ? 1e7 * (1 + scenario_.kmCost) : 1;
    std::vector<double> profits = profitsOn(train, duals);
    std::transform(profits.begin(), profits.end(), profits.begin(),
                   [weight](double profit) { return profit * weight; });
    for (const TourPricer::Tour& tour :
         pricers_[side]
             .price(hub, deadline, profits, -weight * reducedCost(train, duals), isThorough, shouldStop_)
             .tours) {
        train.km = tour.km;
        train.working.shipments = tour.shipments;
        if (side == outbound) {
            std::reverse(train.working.shipments.begin(), train.working.shipments.end());
        }
        propose(train);
    }
}

void TimedMaster::priceTransfer(int from, int to, int slot, std::span<const double> duals) {
    Column train{
        {TrainType::Transfer, from, to}, slot, scenario_.km(scenario_.hubs[from].node, scenario_.hubs[to].node)};
    if (from != to && scenario_.allows(train.km) && arrivalSlot(from, to, slot) < slotCount_) {
        train.working.shipments = knapsack(scenario_, profitsOn(train, duals));
        propose(std::move(train));
    }
}

// The pool comes first, then duals that are steadied by their past, then the LP's own.
bool TimedMaster::price() {
    const std::size_t before = columns_.size();
    std::erase_if(pool_, [this](const Column& train) {
        const std::size_t count = columns_.size();
        propose(train);
        return columns_.size() > count;
    });
    constexpr int smoothedPasses = 2;
    if (smoothed_.empty() || isDiving()) {
        smoothed_ = duals_;
    }
    for (int pass = isSeeking_ ? smoothedPasses : 0;
         pass < smoothedPasses + 2 && columns_.size() < before + (pass == 0 ? 1000 : 1) && !shouldStop_(); ++pass) {
        const double weight = isSeeking_ ? 0 : 0.4;
        std::transform(duals_.begin(), duals_.end(), smoothed_.begin(), smoothed_.begin(),
                       [weight](double last, double past) { return past + weight * (last - past); });
        const std::span<const double> duals = pass < smoothedPasses ? smoothed_ : duals_;
        for (int place = 0; place < hubCount() * slotCount_ && !shouldStop_(); ++place) {
            for (const int side : sides) {
                priceTours(side, place / slotCount_, place % slotCount_, duals, pass > smoothedPasses);
            }
            for (int to = 0; to < hubCount(); ++to) {
                priceTransfer(place / slotCount_, to, place % slotCount_, duals);
            }
        }
    }
    return columns_.size() > before;
}

void TimedMaster::retireIdle() {
    constexpr int patience = 12;
    constexpr std::ptrdiff_t mostPooled = 3000;
    const auto first = static_cast<int>(costs_.size());
    std::vector<int> stale;
    for (int index = 0; index < std::ssize(columns_); ++index) {
        Column& train = columns_[index];
        train.idleCount =
            !train.isTaken && train.working.type != TrainType::Direct && programme_.isColumnIdle(first + index)
                ? train.idleCount + 1
                : 0;
        stale.insert(stale.end(), train.idleCount >= patience ? 1 : 0, first + index);
    }
    if (stale.size() > 300) {
        const auto isStale = [](const Column& train) { return train.idleCount >= patience; };
        programme_.remove(stale, {});
        std::copy_if(columns_.begin(), columns_.end(), std::back_inserter(pool_), isStale);
        std::erase_if(columns_, isStale);
        pool_.erase(pool_.begin(), pool_.end() - std::min(mostPooled, std::ssize(pool_)));
    }
}

void TimedMaster::seekFeasibility(bool isSeeking) {
    isSeeking_ = isSeeking;
    const auto gapCount = 2 * static_cast<int>(scenario_.shipments.size());
    const auto first = static_cast<int>(costs_.size());
    for (int column = 0; column < programme_.columnCount(); ++column) {
        if (column < gapCount) {
            programme_.setBounds(column, 0, isSeeking ? 1 : 0);
            programme_.setCost(column, isSeeking ? 1 : 0);
        } else {
            programme_.setCost(column,
                               column >= first ? costOf(columns_[column - first]) : (isSeeking ? 0 : costs_[column]));
        }
    }
}

void TimedMaster::restart(std::set<std::pair<int, int>> barred) {
    barred_ = std::move(barred);
    settled_ = {};
    for (int index = 0; index < std::ssize(columns_); ++index) {
        Column& train = columns_[index];
        const bool isOpen = std::all_of(train.working.shipments.begin(), train.working.shipments.end(),
                                        [&](int shipment) { return isAllowed(train, shipment); });
        train.isTaken.reset();
        programme_.setBounds(static_cast<int>(costs_.size()) + index, 0, isOpen ? lp::infinity : 0);
    }
}

void TimedMaster::poolRemainders(int side) {
    for (const Column& train : columns_) {
        if (train.isTaken || !isTour(train.working) || sideOf(train.working) != side) {
            continue;
        }
        Column rest{train.working, train.slot};
        if (std::erase_if(rest.working.shipments, [&](int shipment) { return settled_[side].contains(shipment); }) >
                0 &&
            !rest.working.shipments.empty()) {
            const std::vector<Stop> stops = trainOf(scenario_, rest.working).stops;
            for (std::size_t stop = 1; stop < stops.size(); ++stop) {
                rest.km += scenario_.km(stops[stop - 1].node, stops[stop].node);
            }
            pool_.push_back(std::move(rest));
        }
    }
}

void TimedMaster::fix(int column, bool isTaken) {
    Column& train = columns_[column];
    for (const int shipment :
         isTour(train.working) && (isTaken || train.isTaken == true) ? train.working.shipments : std::vector<int>{}) {
        std::set<int>& settled = settled_[sideOf(train.working)];
        isTaken ? static_cast<void>(settled.insert(shipment)) : static_cast<void>(settled.erase(shipment));
    }
    train.isTaken = isTaken;
    if (isTaken && isTour(train.working)) {
        poolRemainders(sideOf(train.working));
    }
    programme_.setBounds(static_cast<int>(costs_.size()) + column, isTaken ? 1 : 0, isTaken ? lp::infinity : 0);
}

bool TimedMaster::solve(int rounds) {
    for (int failures = 0; !shouldStop_();) {
        retireIdle();
        if (programme_.solve() != lp::LpStatus::Optimal) {
            if (isSeeking_ || ++failures > 2) {
                break;
            }
            seekFeasibility(true);
            continue;
        }
        objective_ = programme_.objective();
        duals_.assign(programme_.duals().begin(), programme_.duals().end());
        for (std::size_t index = 0; index < columns_.size(); ++index) {
            columns_[index].value = programme_.values()[costs_.size() + index];
        }
        if (!isSeeking_) {
            const bool hasChanged = !isDiving() && raiseStandIns();
            if (rounds-- <= 0 || (!price() && !hasChanged)) {
                return true;
            }
        } else if (objective_ < 1e-8) {
            seekFeasibility(false);
        } else if (!price()) {
            break;
        }
    }
    seekFeasibility(false);
    return false;
}

Trains TimedMaster::trains() const {
    Trains found;
    for (const Column& train : columns_) {
        if (train.value > 0.501 && !train.working.shipments.empty()) {
            const int shunt =
                train.working.type == TrainType::Pickup ? scenario_.hubs[train.working.to].shuntMinutes : 0;
            setTimes(scenario_, found.emplace_back(trainOf(scenario_, train.working)), timeOf(train.slot) - shunt);
        }
    }
    return found;
}

} // namespace swy::freight
